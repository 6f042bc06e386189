import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench()

const LENS = {
  format: 1,
  wave: { frequency: 200, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [
    { shape: { type: 'circle', radius: 1 }, surface: { type: 'penetrable', densityRatio: 1, speedRatio: 0.5 } },
  ],
  solver: { tolerance: 1e-3 },
  analyses: [
    { name: 'Modes', type: 'resonances', frequency: [180, 240], leastQ: 20 },
    { name: 'Spectrum', type: 'sweep', frequency: '180:240' },
  ],
}

test('resonances are listed, drawn and marked on a spectrum, along which the scene can be dragged', async () => {
  const workbench = await open({ scene: LENS })
  const { page } = workbench
  const isDone = (name: string) =>
    page
      .getByRole('status', { name: `${name} status` })
      .getByText('Done')
      .waitFor()

  // The file opens with its first analysis.
  await workbench.button('Run').click()
  await isDone('Resonances')
  expect(await page.getByRole('table', { name: 'Each resonance' }).innerText()).toMatch(/197\.2.*\n[^]*230\.0/)
  await workbench.button('Show mode 2').click()
  await page.getByRole('figure', { name: 'Colour scale of the mode' }).waitFor()

  await workbench.button('Sweep').click()
  await workbench.button('Run sweep').click()
  await isDone('Sweep')
  await page.getByRole('img', { name: 'Plot of the sweep' }).getByText('Resonances').waitFor()
  const cursor = page.getByRole('slider', { name: 'The scene’s place on the spectrum' })
  const { x, y } = await cursor.boundingBox()
  await cursor.hover()
  await page.mouse.down()
  await page.mouse.move(x + 150, y + 7, { steps: 3 })
  await expect.poll(async () => Number(await cursor.getAttribute('aria-valuenow'))).toBeGreaterThan(205)
  await page.mouse.up()
  await workbench.button('Undo').click()
  await expect.poll(() => cursor.getAttribute('aria-valuenow')).toBe('200')
})
