import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

test('a coated radar target is drawn from nothing, and has the echo width of its series in both polarisations', async () => {
  const workbench = await open({ scene: 'empty' })
  const { page, canvas, properties, results } = workbench
  await properties.choose('Kind of wave', 'Electromagnetic')
  await properties.enter('Frequency', 10)
  await canvas.pickTool('Circle')
  await canvas.keys('Enter')
  await properties.enter('Radius', '10 mm')
  await properties.enter('Position x', '40 mm')
  await workbench.button('Coating or shell…').click()
  const panel = page.getByRole('dialog', { name: 'Coating or shell' })
  await panel.getByRole('textbox', { name: 'Thickness of the layer' }).fill('1.5 mm')
  await panel.getByRole('combobox', { name: 'Material' }).selectOption('Iron-loaded absorber')
  await panel.getByRole('button', { name: 'Create' }).click()

  await results.verification.filter({ hasText: 'Agrees with the multipole series' }).waitFor()
  await results.section('Compared').getByRole('rowheader', { name: 'TE', exact: true }).waitFor()
  const text = await page.getByRole('complementary', { name: 'Results' }).innerText()
  for (const words of ['Echo width', 'dB re λ', 'Absorbed power', 'Perfectly matched layer'])
    expect(text).toContain(words)
  expect(await page.getByRole('list', { name: 'Materials' }).innerText()).toMatch(/Iron-loaded absorber\s+Conductor/)
  expect(await workbench.save()).toMatchObject({
    wave: { frequency: 1e10, polarisation: 'TM' },
    obstacles: [
      {
        shape: { radius: 0.0115 },
        surface: { type: 'dielectric', permeability: [1.7, 1.3] },
        parts: [{ name: 'Core', shape: { radius: 0.01 }, surface: { type: 'conductor' } }],
      },
    ],
  })
  await workbench.expectAccessible()
})

test('an edge is lined and a part is cut by keyboard', async () => {
  const workbench = await open({ scene: 'empty' })
  const { canvas, properties } = workbench
  await properties.enter('Frequency', 200)
  await canvas.pickTool('Rectangle')
  await canvas.keys('Enter', 'Shift+E', '.', '.', '.')
  expect(await canvas.narration()).toBe('Edge 3, hard')
  await canvas.keys('Enter')
  await properties.choose('Edge surface', 'Lining')
  expect(await properties.panel.innerText()).toMatch(/Absorption coefficient 0\.\d\d/)
  await canvas.keys('Escape', 'Shift+I', 'Enter')
  await properties.panel.getByRole('checkbox', { name: 'Cut away' }).check()
  expect((await workbench.save()).obstacles).toMatchObject([
    { edges: [{ pieces: [2], surface: { type: 'lining' } }], parts: [{ shape: { type: 'circle' }, cut: true }] },
  ])
})
