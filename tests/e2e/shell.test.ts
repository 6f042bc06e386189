import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench()

test('takes units and arithmetic, keeps a wrong entry out of the scene, and remembers the display units', async () => {
  const workbench = await open({ autoSolve: false })
  const { properties, page } = workbench
  await properties.enter('Frequency', '2 kHz')
  await properties.field('Frequency').press('ArrowUp')
  await properties.choose('Medium', 'Water')
  await properties.enter('Frequency', '25 mm')
  expect(await properties.panel.getByRole('alert').innerText()).toContain('Enter a frequency')
  await page.keyboard.press('Escape')
  expect((await workbench.save()).wave).toEqual({ frequency: 2100, soundSpeed: 1482 })

  await workbench.menu('View', 'Display units')
  await page.getByRole('radio', { name: 'mm', exact: true }).check()
  await page.reload()
  await properties.select('Thin rod')
  expect(await properties.number('Radius')).toBe(70)
  await properties.enter('Radius', '1 in + 3 mm')
  expect(await properties.number('Radius')).toBe(28.4)
})

test('is accessible in both themes, and its dialogs give the focus back', async () => {
  const workbench = await open()
  const { page } = workbench
  async function expectAccessible() {
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme })
      await page.locator(`html[data-theme=${colorScheme}]`).waitFor()
      await workbench.expectAccessible()
    }
  }
  await workbench.properties.select('Lined rod')
  await workbench.settled()
  await expectAccessible()

  const gallery = workbench.button('Gallery of examples…')
  const hasFocus = () => gallery.evaluate((button) => button === document.activeElement)
  await gallery.focus()
  await page.keyboard.press('?')
  expect(await page.getByRole('dialog').innerText()).toMatch(/Save as\s+(Ctrl\+Shift\+|⌘⇧)S/)
  await expectAccessible()
  await page.keyboard.press('Escape')
  await expect.poll(hasFocus).toBe(true)

  for (const key of ['Enter', 'Tab']) await page.keyboard.press(key)
  await expectAccessible()
  await page.keyboard.press('Enter')
  await page.getByRole('heading', { level: 1, name: 'Kite' }).waitFor()
  await expect.poll(hasFocus).toBe(true)
})

test('starts empty when asked to, and leads the keyboard through the tools, the canvas and a run', async () => {
  const workbench = await open({ scene: 'empty' })
  const { canvas, page } = workbench
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel)
  await workbench.results.says('Nothing to solve')
  await canvas.keys('v')
  expect(await focused()).toBe('Scene canvas')
  await canvas.keys('Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown')
  await expect.poll(focused).toBe('Circle')
  await canvas.keys('Tab')
  expect(await focused()).toMatch(/^Incident/)

  await canvas.keys('c', 'Enter', 'ControlOrMeta+j')
  await workbench.button('Run sweep').press('Enter')
  expect(await focused()).toMatch(/^(Run|Cancel) sweep$/)
})
