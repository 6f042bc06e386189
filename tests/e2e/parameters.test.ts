import { expect, test } from 'vitest'
import { PulseView } from './pages/pulse'
import { useWorkbench } from './session'

const open = useWorkbench()

const ROD = {
  format: 1,
  name: 'Rod',
  wave: { frequency: 500, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ name: 'Rod', shape: { type: 'circle', radius: 0.1 }, surface: { type: 'hard' } }],
  solver: { method: 'multipole' },
}

test('a parameter is added, used, slid, renamed and deleted, and no formula goes unsaid', async () => {
  const workbench = await open({ scene: ROD, autoSolve: false })
  const { page, properties } = workbench
  const shown = (name) => expect.poll(() => properties.field(name).inputValue())

  await workbench.button('Add parameter').click()
  for (const text of ['size', '0.2']) {
    await page.keyboard.type(text)
    await page.keyboard.press('Tab')
  }
  await properties.select('Rod')
  await properties.enter('Radius', 'size/2 + width')
  await page.getByRole('alert').filter({ hasText: 'There is no parameter "width"' }).waitFor()
  await properties.enter('Radius', 'size/2 + 20 mm')
  await properties.enter('Position x', 'size - 0.5')
  await shown('Radius').toBe('size/2 + 0.02')

  await page.getByRole('slider', { name: 'Slider of size' }).press('End')
  await properties.panel.getByText(/= (0\.27 m|270 mm)/).waitFor()
  await properties.enter('Name of size', 'd')
  await shown('Position x').toBe('d - 0.5')
  await workbench.expectAccessible()

  await workbench.canvas.drag([20, 20], [80, 20])
  await shown('Position x').toMatch(/^d - 0\.4\d*$/)
  await page.getByText('The move was added to the formula').waitFor()
  await page.keyboard.press('ControlOrMeta+z')
  await properties.enter('Radius', '50 mm')
  await page.getByText('Undo brings back “d/2 + 0.02”.').waitFor()
  await workbench.menu('Edit', 'Undo remove formula')
  await workbench.menu('Edit', 'Duplicate')

  const saved = await workbench.save()
  expect(saved).toMatchObject({ parameters: { d: 0.5 }, obstacles: Array(2).fill({ shape: { radius: 'd/2 + 0.02' } }) })
  await workbench.openScene({ ...saved, name: 'Reopened' })
  await workbench.button('Delete d').click()
  expect((await workbench.save()).obstacles[0]).toMatchObject({ shape: { radius: 0.27 }, position: [0, 0] })
})

test('variants and pins are laid over the far field and a sweep, and compared in a table', async () => {
  const scene = {
    ...ROD,
    obstacles: [{ ...ROD.obstacles[0], shape: { type: 'circle', radius: 'r' } }],
    parameters: { r: 0.1 },
    variants: [{ name: 'Broken', parameters: { r: -1 } }],
    analyses: [{ name: 'Spectrum', type: 'sweep', frequency: '200:2000:log12' }],
  }
  const workbench = await open({ scene })
  const { page, properties } = workbench
  const numbersOf = (name) => page.getByRole('row', { name }).getByRole('cell').allTextContents()

  await workbench.settled()
  const thin = await numbersOf('Base design')
  await workbench.button('Keep as a variant').click()
  await properties.enter('Name of variant 2', 'Thin')
  await page.getByText(/Broken is left out.*greater than 0/).waitFor()
  await workbench.button('Hide Broken').click()
  await properties.enter('r', 0.2)
  await workbench.results.solved()
  await workbench.results.pinButton.click()
  await page.keyboard.press('Enter')
  await properties.enter('r', 0.3)
  await expect.poll(() => numbersOf('Thin'), { timeout: 60_000 }).toHaveLength(thin.length)
  expect((await numbersOf('Thin')).slice(0, 2)).toEqual(thin.slice(0, 2))

  await workbench.button('Run sweep').click()
  const legend = page.getByLabel('Plot of the sweep').locator('.legendtext')
  await expect.poll(() => legend.allTextContents(), { timeout: 60_000 }).toEqual(['Base design', 'Thin', 'Version 1'])

  await workbench.button('Apply Thin').click()
  expect(await properties.number('r')).toBe(0.1)
  await workbench.button('Go back to Version 1').click()
  expect(await workbench.save()).toMatchObject({ parameters: { r: 0.2 }, obstacles: [{ shape: { radius: 'r' } }] })
})

test('variants and pins are laid over a pulse and over bands', async () => {
  const scene = {
    ...ROD,
    obstacles: [{ ...ROD.obstacles[0], shape: { type: 'circle', radius: 'r' } }],
    probes: [[0.6, 0]],
    parameters: { r: 0.1 },
    variants: [{ name: 'Thin', parameters: { r: 0.05 } }],
    analyses: [{ name: 'Shadow', type: 'bands', from: 400, to: 500, tones: 1 }],
  }
  const workbench = await open({ scene })
  const { page, properties } = workbench
  const legendOf = (plot) => expect.poll(() => page.getByLabel(plot).locator('.legendtext').allTextContents())
  await workbench.settled()
  await workbench.results.pinButton.click()
  await page.keyboard.press('Enter')
  await properties.enter('r', 0.2)

  const pulse = new PulseView(workbench)
  await pulse.open()
  await pulse.run()
  await legendOf('Plot of the pulse for each design').toEqual(['Base design', 'Thin', 'Version 1'])

  await workbench.button('Bands').click()
  await workbench.button('Run').click()
  await legendOf('Plot of the bands').toEqual(['Base design', 'Thin', 'Version 1'])
})
