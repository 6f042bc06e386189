import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

const sceneOf = (name, shape) => ({
  format: 1,
  name,
  wave: { frequency: 38000, soundSpeed: 1477.3 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ name: 'Body', shape, surface: { type: 'hard' } }],
})

test('a circle becomes a gas bubble with the published target strength, apart from its plane pin', async () => {
  const workbench = await open({ scene: sceneOf('Bubble', { type: 'circle', radius: 0.01 }) })
  const { page, properties, results } = workbench
  await workbench.settled()
  await page.getByRole('region', { name: 'Far field' }).getByText('Pin', { exact: true }).click()
  await properties.switchTo('Revolved')
  await properties.select('Body')
  await properties.choose('Surface', 'Penetrable')
  await properties.choose('Material', 'Gas (air)')
  // Jech et al. 2015.
  await page.getByText('−44.99 dB').waitFor()
  await results.verification.filter({ hasText: 'Agrees with the multipole series' }).waitFor()
  await workbench.settled()
  const text = await page.getByRole('complementary', { name: 'Results' }).innerText()
  for (const words of ['Target strength', 'dB re 1 m²', 'Plane, not plotted']) expect(text).toContain(words)
  await workbench.expectAccessible()
})

test('half a cone is made whole in one click, and stays on its axis', async () => {
  const workbench = await open({ scene: 'empty' })
  const { properties, results } = workbench
  const points = [
    [0, 0],
    [0.03, 0],
    [0, 0.01],
  ]
  const cone = sceneOf('Cone', { type: 'polygon', points })
  await workbench.openScene({ ...cone, wave: { ...cone.wave, frequency: 8000 }, solver: { tolerance: 1e-2 } })
  await properties.switchTo('Revolved')
  await properties.select('Body')
  await workbench.button('Make symmetric').click()
  await results.verification.filter({ hasText: 'only a sphere has a second method' }).waitFor()
  await properties.enter('Rotation', 170)
  const [{ shape, rotation }] = (await workbench.save()).obstacles
  expect(shape.points).toContainEqual([0, -0.01])
  expect(rotation).toBe(180)
  await workbench.settled()
  const report = String((await workbench.download(() => workbench.menu('File', 'Make HTML report…'))).bytes)
  expect(report).toContain('Target strength (backscatter)')
  expect(report).not.toMatch(/scattering width|two-dimensional|dB re 1 m(?!²)/i)
})
