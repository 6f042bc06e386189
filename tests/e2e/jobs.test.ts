import { expect, test } from 'vitest'
import { importSection, layOutRods, shapeStrut } from './jobs'
import { ExportDialog } from './pages/export-dialog'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

test('a strut is shaped to cut its backscatter, and three versions are compared', async () => {
  const workbench = await open({ scene: 'empty' })
  await shapeStrut(workbench)
  const [round, oval, slender] = (await workbench.results.pinnedNumbers()).map(([backscatter]) => backscatter)
  // Geometrical optics gives a width of π b²/a, so each doubling of the length takes off about 3 dB.
  expect(Math.abs(round - 10 * Math.log10(Math.PI * 0.02))).toBeLessThan(1)
  expect(round - oval).toBeGreaterThan(2.5)
  expect(oval - slender).toBeGreaterThan(2.5)
  expect((await workbench.save()).pins.map(({ name }) => name)).toEqual(['Round', 'Oval', 'Slender'])
  await workbench.expectAccessible()
})

test('a DXF section in millimetres is imported, and its pattern goes into a report', async () => {
  const workbench = await open({ scene: 'empty' })
  await importSection(workbench, () => workbench.expectAccessible())
  const { properties, results } = workbench
  expect([await properties.number('Width'), await properties.number('Height')]).toEqual([0.12, 0.06])
  expect([await properties.number('Position x'), await properties.number('Position y')]).toEqual([0, 0])

  const exporting = new ExportDialog(workbench)
  await exporting.open()
  await workbench.expectAccessible()
  const report = await exporting.saveFile('Report', 'HTML')
  await workbench.expectAccessible()
  expect(report.name).toBe('channel-report.html')
  const backscatter = /\S+ dB/.exec(await results.text('Backscatter'))![0]
  for (const text of [backscatter, 'Agrees with boundary integrals']) expect(report.bytes.toString()).toContain(text)
  expect(report.bytes.toString()).toMatch(/120\s×\s60\smm/)
  await exporting.close()
})

test('a 6 × 6 array of rods is laid out, and the field behind it is read', async () => {
  const workbench = await open({ scene: 'empty', colorScheme: 'dark' })
  await layOutRods(workbench, () => workbench.expectAccessible())
  const { canvas, results } = workbench
  expect((await workbench.save()).obstacles).toHaveLength(36)
  await results.verification.filter({ hasText: 'Agrees with the multipole series' }).waitFor()

  // Half a wavelength between the rows is Bragg's condition: the array reflects, and casts a shadow.
  const insertionLoss = await results.section('Probes').getByRole('cell').last().innerText()
  expect(parseFloat(insertionLoss)).toBeGreaterThan(6)
  await canvas.moveTo([200, 0])
  await expect.poll(() => results.cursorValue.innerText()).toMatch(/−\d.*dB/)
  await workbench.expectAccessible()
})
