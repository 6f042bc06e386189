import { expect, test } from 'vitest'
import { ExportDialog } from './pages/export-dialog'
import { oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench()

test('a study shows its order against a named reference, exports, goes out of date and can be cancelled', async () => {
  const workbench = await open({ scene: oneCircle, autoSolve: false })
  const drawer = workbench.page.getByRole('region', { name: 'Analysis' })
  const says = (text: string | RegExp) => drawer.getByRole('status').filter({ hasText: text }).waitFor()
  const csvButton = workbench.button('Save the study as CSV')
  async function enter(name: string, text: string) {
    await drawer.getByRole('textbox', { name }).fill(text)
    await workbench.page.keyboard.press('Enter')
  }

  await workbench.button('Study').click()
  await enter('Grids in each series', '1')
  expect(await drawer.getByRole('alert').innerText()).toContain('from 2 to 12')
  expect(await workbench.button('Run').isDisabled()).toBe(true)
  await enter('Grids in each series', '3')
  await enter('Degrees', '2')
  await workbench.button('Run').click()
  await says('Done')
  expect(await drawer.innerText()).toContain('Errors are against the multipole series')

  await drawer.getByRole('radio', { name: 'Table' }).check()
  const order = await drawer.getByRole('row', { name: 'cut 3 × 3' }).getByRole('cell').nth(3).innerText()
  expect(Number(order)).toBeCloseTo(4, 0)
  await workbench.expectAccessible()

  const json = await workbench.download(() => workbench.button('Save the study as JSON').click())
  expect(JSON.parse(json.bytes.toString()).series[0].rows[2].order.toFixed(2)).toBe(order)
  expect((await workbench.download(() => csvButton.click())).name).toBe('one-circle-study-resolution.csv')
  await workbench.button('Export figure: Study').click()
  const exporting = new ExportDialog(workbench)
  expect((await exporting.saveFigure('SVG')).bytes.toString()).toContain('Smaller cells at degree 2')
  await exporting.close()

  await workbench.properties.enter('Wavenumber', 60)
  await says('Out of date')
  expect(await csvButton.isDisabled()).toBe(true)
  await drawer.getByRole('combobox', { name: 'Study of' }).selectOption({ label: 'Boundaries' })
  await enter('Radii', '1.1:3:0.01')
  await workbench.button('Run').click()
  await says(/[1-9]\d* of \d+ rows/)
  await drawer.getByRole('button', { name: 'Cancel' }).click()
  await says('Cancelled')
  expect(await drawer.innerText()).toMatch(/stopped after \d+ of \d+ rows/)
})
