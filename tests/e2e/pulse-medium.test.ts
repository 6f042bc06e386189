import { encode } from 'fast-png'
import { expect, test } from 'vitest'
import { PulseView } from './pages/pulse'
import { useWorkbench } from './session'

const open = useWorkbench()

const water = {
  format: 1,
  name: 'Water',
  wave: { frequency: 5e5, soundSpeed: 1500 },
  source: { type: 'plane', direction: 0 },
  obstacles: [],
  probes: [[0.004, 0]],
}

test('a pulse through a picture of tissue shows a draft at once, and the picture is saved with the scene', async () => {
  const workbench = await open({ scene: water, autoSolve: false })
  const { page } = workbench
  const pulse = new PulseView(workbench)
  const dialog = page.getByRole('dialog', { name: 'Medium of the pulse' })
  async function enter(name: string, text: string) {
    await dialog.getByRole('textbox', { name }).fill(text)
    await page.keyboard.press('Enter')
  }
  const data = new Uint8Array(32 * 32).map((_, i) => (Math.hypot((i % 32) - 16, (i >> 5) - 16) < 10 ? 255 : 0))

  await pulse.open()
  await page.getByRole('button', { name: 'Medium of the pulse' }).click()
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), workbench.button('Load a map…').click()])
  const buffer = Buffer.from(encode({ width: 32, height: 32, channels: 1, data }))
  await chooser.setFiles({ name: 'cyst.png', mimeType: 'image/png', buffer })
  for (const axis of ['x', 'y']) {
    await enter(`Map's size ${axis}`, '6 mm')
    await enter(`Map's lower left corner ${axis}`, '-3 mm')
  }
  await enter('Speed of white', '1.4')
  await dialog.getByText('is outside').waitFor()
  await enter('Speed of white', '1400')
  await enter('Loss of white', '1')
  await workbench.button('Done').click()

  await pulse.enter('Periods to listen for', 100)
  await workbench.button('Run').click()
  await page.getByText('Draft: its error is not yet known').waitFor()
  expect(await pulse.slider.isEnabled()).toBe(true)
  await pulse.drawer.getByRole('button', { name: 'Cancel' }).first().click()
  await pulse.controls.waitFor({ state: 'detached' })
  expect(JSON.stringify(await workbench.save())).toContain('cyst.png')
})
