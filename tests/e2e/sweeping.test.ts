import { expect, test } from 'vitest'
import { ExportDialog } from './pages/export-dialog'
import { oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench()

test('a sweep is plotted, visited, exported, cancelled and outdated', async () => {
  const workbench = await open({ scene: oneCircle })
  const { page } = workbench
  const status = page.getByRole('status', { name: 'Sweep status' })
  const plot = page.getByRole('img', { name: 'Plot of the sweep' })
  const says = (text: string | RegExp) => status.filter({ hasText: text }).waitFor()
  const choose = (label: string) => page.getByRole('combobox', { name: 'Sweep over' }).selectOption({ label })
  async function enter(name: string, text: string) {
    await page.getByRole('textbox', { name, exact: true }).fill(text)
    await page.keyboard.press('Enter')
  }
  async function click(target) {
    const { x, y, width, height } = await target.boundingBox()
    await page.mouse.move(x + width / 2, y + height / 2)
    await plot.locator('.hovertext').filter({ hasText: 'Error' }).waitFor()
    await page.mouse.click(x + width / 2, y + height / 2)
    await plot.locator('.tracepresent').waitFor({ state: 'attached' })
  }

  await workbench.button('Sweep').click()
  await enter('Sweep direction of travel: step', 'pi/4 rad')
  await workbench.button('Run sweep').click()
  await says(/Done.*9 points/)
  await click(plot.locator('.tracesweep .point').nth(2))
  expect((await workbench.save()).source.direction).toBe(90)
  const csv = await workbench.download(() => workbench.button('Save the sweep as CSV').click())
  expect(csv.bytes.toString().trim().split('\n')).toHaveLength(10)
  await workbench.results.solved()
  await workbench.expectAccessible()

  await choose('Map: monostatic')
  await enter('Sweep wavenumber: from', '1')
  await enter('Sweep wavenumber: to', '3')
  await enter('Sweep wavenumber: step', '1')
  await enter('Sweep direction of travel: step', '90')
  await workbench.button('Run sweep').click()
  await says(/Done.*15 points/)
  await click(plot.locator('.hm image'))
  expect(await workbench.save()).toMatchObject({ wave: { wavenumber: 2 }, source: { direction: 180 } })
  await workbench.button('Export sweep…').click()
  const exporting = new ExportDialog(workbench)
  expect((await exporting.saveFigure('SVG')).bytes.toString()).toContain('Backscatter (dB re 1 m)')
  await exporting.close()

  await choose('A number in the scene')
  await enter('Sweep radius: step', '0.02 mm')
  await workbench.button('Run sweep').click()
  await says(/[1-9]\d* of 50,001 points/)
  await workbench.button('Cancel sweep').click()
  await says(/Cancelled.*[1-9]\d* of 50,001 points/)
  await workbench.properties.choose('Method', 'Boundary integrals')
  await says('Out of date')
  expect(await workbench.button('Export sweep…').isDisabled()).toBe(true)
})
