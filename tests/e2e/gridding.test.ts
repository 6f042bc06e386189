import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { ExportDialog } from './pages/export-dialog'
import { GridWorkspace } from './pages/grid'
import { useWorkbench } from './session'

const open = useWorkbench()

/** A NACA 0012 with a closed trailing edge, in Selig's order. */
function airfoilFile() {
  const points = Array.from({ length: 81 }, (_, i) => {
    const x = (1 + Math.cos((Math.PI * i) / 40)) / 2
    const half = 0.6 * (0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x ** 2 + 0.2843 * x ** 3 - 0.1036 * x ** 4)
    return `${x.toFixed(6)} ${(i > 40 ? -half : half).toFixed(6)}`
  })
  return ['NACA 0012', ...points].join('\n')
}

test('an airfoil is imported, gridded, inspected, saved, opened again and exported', async () => {
  const workbench = await open({ scene: 'empty' })
  const { page, importing, canvas } = workbench
  const grid = new GridWorkspace(workbench)
  await grid.open()
  await grid.says('Nothing to grid')
  await importing.drop('naca0012.dat', airfoilFile())
  await importing.button('Import').click()
  await grid.says('O-grid')

  await grid.enter('Cells along the wall', 96)
  await grid.enter('Cells outward', 48)
  await grid.switchTo('C-grid')
  await grid.enter('First height', '1 µm')
  await grid.says('C-grid, 160 × 48 cells')
  expect(await workbench.button('Solve').count()).toBe(0)

  await grid.worst('Skew').click()
  expect(await grid.legend.innerText()).toMatch(/Skew\s+Worst cell \d+, \d+/)
  expect((await canvas.colourAt('quality-map', [0, 0]))[3]).toBe(255)
  await workbench.expectAccessible()

  // The selection is still on, and must leave the first cell bare.
  for (const key of ['q', 'q', 'f', 'j']) await page.keyboard.press(key)
  await canvas.moveTo([3, 0])
  await expect.poll(() => grid.legend.innerText()).toMatch(/First height\s+Cell \d+, 0\s+(0\.9\d*|1|1\.0\d*) µm/)
  for (const layer of ['bodies', 'tool']) expect((await canvas.colourAt(layer, [3, 0]))[3]).toBe(0)

  await grid.enter('Outer radius', 0.2)
  await grid.says(/cannot be made.*does not clear the body/)
  expect(await workbench.button('Save mesh…').isDisabled()).toBe(true)
  await page.keyboard.press('ControlOrMeta+z')
  await grid.says('C-grid, 160 × 48 cells')
  await grid.settings.getByRole('slider', { name: 'Cells outward' }).press('ArrowRight')
  await grid.says('C-grid, 160 × 56 cells')
  await page.keyboard.press('ControlOrMeta+z')

  const saved = await workbench.save()
  expect(saved.analyses).toEqual([
    { name: 'Grid 1', type: 'grid', topology: 'c', around: 96, outward: 48, firstHeight: 1e-6 },
  ])
  await page.keyboard.press('ControlOrMeta+1')
  await workbench.discardScene()
  await workbench.openScene(saved)
  await grid.says('C-grid, 160 × 48 cells')

  const exporting = new ExportDialog(workbench)
  const save = async (name: string) =>
    (await workbench.download(() => exporting.dialog.getByRole('button', { name }).click())).bytes
  await workbench.button('Save mesh…').click()
  expect(String(await save('Save SU2'))).toMatch(/NELEM= 7680\b[^]*MARKER_TAG= wall\s+MARKER_ELEMS= 96\b/)
  const plot3d = unzipSync(await save('Save ZIP: Plot3D'))
  expect(strFromU8(plot3d['grid.p3d'])).toMatch(/^1\s+161 49 1\s/)
  expect(strFromU8(plot3d['grid.nmf'])).toContain('ONE_TO_ONE')
  await exporting.close()

  await grid.showMap('Growth ratio')
  await page.keyboard.press('ControlOrMeta+e')
  const figure = await exporting.saveFigure('SVG')
  expect(figure.name).toMatch(/-body-grid\.svg$/)
  for (const words of ['C-grid', 'Growth ratio']) expect(String(figure.bytes)).toContain(words)
})
