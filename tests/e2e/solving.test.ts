import { expect, test } from 'vitest'
import { kite, oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

test('opens on a solved example, with its grids, its field and the reference', async () => {
  const workbench = await open()
  const { canvas, results } = workbench
  await workbench.settled()

  expect(await results.number('Estimated error')).toBeLessThanOrEqual(1e-4)
  expect(await results.number('Measured error')).toBeLessThanOrEqual(1e-4)
  await expect.poll(() => results.section('Far field').textContent()).toContain('Multipole series')
  expect(await results.section('Grid quality').getByRole('row').count()).toBe(4)
  expect(await canvas.coverage('field')).toBeGreaterThan(0.8)
  expect(await canvas.coverage('grids')).toBe(0)
  await workbench.button('Grids').click()
  await expect.poll(() => canvas.coverage('grids')).toBeGreaterThan(0.005)

  await canvas.showField('Off')
  await workbench.button('Grids').click()
  expect(await canvas.coverage('field')).toBe(0)
  expect(await canvas.coverage('grids')).toBe(0)
  await canvas.showField('Total')
})

test('a drawn circle is solved to the tolerance, as the multipole series confirms', async () => {
  const workbench = await open({ scene: 'empty' })
  const { canvas, properties, results } = workbench
  await results.says('Nothing to solve')
  await canvas.pickTool('Circle')
  await canvas.drag([-60, 20], [0, 20])
  await properties.enter('Tolerance', 1e-7)
  await workbench.settled()

  const measured = await results.number('Measured error')
  expect(measured).toBeGreaterThan(0)
  expect(measured).toBeLessThanOrEqual(1e-7)
  expect((await canvas.colourAt('field', [-60, 20]))[3]).toBe(0)
  expect((await canvas.colourAt('field', [3, 20]))[3]).toBe(255)
})

test('the total field vanishes on a soft wall, and the scattered field does not', async () => {
  const workbench = await open({
    scene: {
      ...oneCircle,
      probes: [
        [-1.00001, 0],
        [0, 0],
      ],
    },
  })
  await workbench.settled()
  const cells = await workbench.results.section('Probes').getByRole('cell').allInnerTexts()
  expect(cells).toEqual([
    expect.stringMatching(/× 10⁻[⁴⁵]/),
    expect.stringMatching(/^1 ∠ 65\.4°/),
    'Inside an obstacle',
    expect.stringMatching(/^−\d{2,}\.\d/),
    expect.stringMatching(/^\d{2,}\.\d/),
    '–',
    '–',
  ])
})

test('cancelling leaves the old result marked stale everywhere, and the solver fit for more', async () => {
  const workbench = await open({ scene: kite })
  const { canvas, properties, results, page } = workbench
  await workbench.setPressed('Grids', true)
  await workbench.settled()

  // Over a hundred wavelengths across: far too much to finish before the click.
  await properties.enter('Wavenumber', 250)
  await results.says(/Solving.*Pass 1/)
  await workbench.button('Cancel').click()
  await results.says('Cancelled')
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0)

  expect(await results.isGreyedOut()).toBe(true)
  expect(await canvas.isGreyedOut('field')).toBe(true)
  expect(await canvas.isGreyedOut('grids')).toBe(true)
  expect(await page.getByText('Results out of date').isVisible()).toBe(true)
  expect(await results.exportButton.isDisabled()).toBe(true)

  await properties.enter('Wavenumber', 2)
  await workbench.settled()
  expect(await results.isGreyedOut()).toBe(false)
})

test('without auto-solve an edit makes the result stale until Solve, and a new name does not', async () => {
  const workbench = await open({ scene: oneCircle })
  const { properties, results } = workbench
  await results.solved()
  const before = await results.text('Scattering')
  await workbench.button('Auto-solve').click()

  await properties.select('Rod')
  await properties.enter('Name', 'Mast')
  expect(await results.isGreyedOut()).toBe(false)
  expect(await results.section('Grid quality').innerText()).toContain('Mast')
  await properties.enter('Radius', 0.5)
  await results.says('Out of date')
  expect(await results.text('Scattering')).toBe(before)

  await workbench.button('Solve').click()
  await results.solved()
  expect(await results.text('Scattering')).not.toBe(before)
})

test('a worker that dies is reported, and Solve starts another', async () => {
  const workbench = await open({ scene: oneCircle })
  const { page, results } = workbench
  await workbench.settled()
  await workbench.button('Auto-solve').click()
  const solver = page.workers().find((worker) => worker.url().includes('solver.worker'))
  await solver.evaluate(() => (self.postMessage = () => reportError(new Error('Out of memory'))))
  await workbench.properties.enter('Direction', 30)
  await workbench.button('Solve').click()
  await results.says(/The solver failed.*Out of memory/)

  await workbench.button('Solve').click()
  await results.solved()
  expect(await workbench.properties.number('Direction')).toBe(30)
  workbench.faults.splice(0, Infinity, ...workbench.faults.filter((fault) => !fault.includes('Out of memory')))
})

test('a drag shows a draft that cannot be kept, and a pin outlasts the change and a save', async () => {
  const workbench = await open({ scene: kite })
  const { canvas, results } = workbench
  await workbench.settled()
  // 2π|F|² of the published F(0°).
  expect(await results.level('Forward scatter')).toBe(12.77)
  await results.pin('<i>First</i>')
  expect(await results.isGreyedOut()).toBe(false)

  await canvas.drag([20, 0], [60, 40], async () => {
    await results.draft.waitFor()
    await results.says('Draft')
    expect(await results.pinButton.isDisabled()).toBe(true)
    expect(await results.exportButton.isDisabled()).toBe(true)
  })
  await results.solved()
  expect(await results.draft.count()).toBe(0)
  // Moving an obstacle changes only the phase of its far field.
  const [pinned, moved] = await results.pinnedNumbers()
  expect(moved).toEqual(pinned)

  await workbench.button('Go back to <i>First</i>').click()
  const { pins, ...scene } = await workbench.save()
  expect(scene).toEqual(kite)
  expect(pins).toMatchObject([{ name: '<i>First</i>', scene: kite }])
})

test('the cursor reads the field, the range can be typed, and the wave moves only by steps if asked to', async () => {
  const workbench = await open({ scene: oneCircle, reducedMotion: 'reduce' })
  const { canvas, results, page } = workbench
  await workbench.settled()
  await canvas.moveTo([0, 0])
  await results.cursorValue.filter({ hasText: 'No field here' }).waitFor()

  const colour = () => canvas.colourAt('field', [-260, 0])
  const atRest = await colour()
  for (let step = 0; step < 4; step++) await page.keyboard.press('n')
  await page.getByText('Wave at ωt = 180°').waitFor()
  expect(await colour()).not.toEqual(atRest)

  await page.keyboard.press('3')
  await canvas.moveTo([-260, 0])
  await results.cursorValue.filter({ hasText: /\d dB/ }).waitFor()
  await page.getByLabel('Colour bar minimum').fill('50')
  await page.keyboard.press('Enter')
  await page.getByText('The left end must be less than the right.').waitFor()
  await page.getByLabel('Colour bar minimum').fill('-60')
  await page.keyboard.press('Enter')
  await workbench.button('Auto range').click()
  await page.keyboard.press('1')
})

test('examples open from the menu and solve to their tolerance', async () => {
  const workbench = await open({ scene: 'empty' })
  for (const name of ['Kite', 'Lined strut', 'Wire grating', 'Foundation piles']) {
    await workbench.menu('Examples', name)
    await workbench.page.getByRole('heading', { level: 1, name }).waitFor()
    await workbench.settled()
    expect(await workbench.results.number('Estimated error')).toBeLessThanOrEqual(1e-4)
  }
})
