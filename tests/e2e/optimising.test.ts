import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench()

const scene = {
  format: 1,
  name: 'Strut',
  wave: { frequency: 1000, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius: 0.1 }, surface: { type: 'hard' } }],
  solver: { tolerance: 1e-2 },
  optimise: { goal: 'minimise', quantity: 'sector', vary: [{ outline: 0, reach: 0.03, points: 12 }], restarts: 100 },
}

test('a search is stopped, verified and accepted as one edit, with its start pinned', async () => {
  const workbench = await open({ scene, autoSolve: false })
  const { page } = workbench
  const drawer = page.getByRole('region', { name: 'Analysis' })
  const says = (text: string | RegExp) => drawer.getByRole('status').filter({ hasText: text }).waitFor()
  const pin = page.getByRole('button', { name: /Before optimising/ })

  await workbench.button('Optimise').click()
  await drawer.getByRole('checkbox', { name: 'Sensitivity' }).check()
  await page.getByText('dB per mm² swept').waitFor()
  await drawer.getByRole('checkbox', { name: 'Keep area' }).check()
  await workbench.button('Run').click()
  await says(/step [1-9]/)
  await workbench.button('Stop and keep the best').click()
  await says('Done')
  expect(await drawer.innerText()).toMatch(/solved afresh[^]*confirms it[^]*out of place[^]*stopped early/)
  await workbench.expectAccessible()

  await workbench.button('Accept').click()
  await says('Accepted')
  await pin.first().waitFor()
  await page.keyboard.press('Control+z')
  await workbench.button('Accept').waitFor()
  expect(await pin.count()).toBe(0)
})
