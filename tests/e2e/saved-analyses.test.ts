import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench()

const ROD = {
  format: 1,
  name: 'Rod',
  parameters: { r: 0.1 },
  wave: { frequency: 500, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius: 'r' }, surface: { type: 'hard' } }],
  solver: { method: 'multipole' },
}

test('sweeps stand side by side, go out of date, and are saved with the scene', async () => {
  const workbench = await open({ scene: ROD, autoSolve: false })
  const { page } = workbench
  const list = page.getByRole('group', { name: 'Saved analyses' })
  const field = (name: string) => page.getByRole('textbox', { name, exact: true })
  const choose = (name: string, label: string) => page.getByRole('combobox', { name }).selectOption({ label })

  async function enter(name: string, text: string) {
    await field(name).fill(text)
    await page.keyboard.press('Enter')
  }

  async function run(outcome: RegExp) {
    await workbench.button('Run sweep').click()
    await page.getByRole('status', { name: 'Sweep status' }).filter({ hasText: outcome }).waitFor()
  }

  await page.keyboard.press('ControlOrMeta+j')
  await choose('Sweep over', 'Frequency')
  await choose('Sweep frequency: spacing', 'Equal ratios')
  await enter('Sweep frequency: points', '12')
  await run(/Done.*12 points/)
  await workbench.button('Sweep 1').press('F2')
  await enter('Name of the sweep', 'Spectrum')

  await workbench.button('Duplicate the sweep').click()
  await choose('Sweep over', 'Map: a number and frequency')
  await choose('Sweep r: spacing', 'A list')
  await enter('Sweep r: values', '0.2, 0.1, 0.15')
  await run(/Done.*36 points/)
  await page.getByRole('img', { name: 'Plot of the sweep' }).locator('.hm image').waitFor()

  await workbench.button('Delete the sweep').click()
  await page.getByRole('status', { name: 'Sweep status' }).filter({ hasText: '12 points' }).waitFor()
  await page.keyboard.press('ControlOrMeta+z')
  await page.getByRole('status', { name: 'Sweep status' }).filter({ hasText: '36 points' }).waitFor()

  await enter('Sweep r: values', '0.1, 0.2')
  await list.getByRole('button', { name: 'Spectrum 2 (out of date)' }).waitFor()
  expect(await list.getByRole('img', { name: 'out of date' }).count()).toBe(1)
  await workbench.expectAccessible()

  const file = await workbench.save()
  const frequency = '20:1000:log12'
  expect(file.analyses).toEqual([
    { name: 'Spectrum', type: 'sweep', frequency },
    { name: 'Spectrum 2', type: 'sweep', frequency, vary: { 'parameters.r': [0.1, 0.2] } },
  ])
  await workbench.openScene({ ...file, name: 'Reopened' })
  await workbench.button('Spectrum 2').click()
  expect(await field('Sweep r: values').inputValue()).toBe('0.1, 0.2')
  await run(/Done.*24 points/)
})
