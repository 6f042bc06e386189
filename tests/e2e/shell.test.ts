import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench()

test('takes units and arithmetic, keeps a wrong entry out of the scene, and remembers the display units', async () => {
  const workbench = await open()
  const { properties, page } = workbench
  await properties.enter('Frequency', '2 kHz')
  await properties.field('Frequency').press('ArrowUp')
  await properties.choose('Medium', 'Water')
  await properties.enter('Frequency', '25 mm')
  expect(await properties.panel.getByRole('alert').innerText()).toContain('Enter a frequency')
  expect((await workbench.save()).wave).toEqual({ frequency: 2100, soundSpeed: 1482 })

  await workbench.menu('View', 'Display units')
  await page.getByRole('radio', { name: 'mm', exact: true }).check()
  await page.reload()
  await properties.select('Thin rod')
  expect(await properties.number('Radius')).toBe(70)
  await properties.enter('Radius', '1 in + 3 mm')
  expect(await properties.number('Radius')).toBe(28.4)
})

test.each(['light', 'dark'])(
  'is accessible in the %s theme, and its dialogs give the focus back',
  async (colorScheme) => {
    const workbench = await open({ colorScheme })
    const { page } = workbench
    await workbench.properties.select('Lined rod')
    await workbench.settled()
    await workbench.expectAccessible()

    const gallery = workbench.button('Gallery of examples…')
    const hasFocus = () => gallery.evaluate((button) => button === document.activeElement)
    await gallery.focus()
    await page.keyboard.press('?')
    expect(await page.getByRole('dialog').innerText()).toMatch(/Save as\s+(Ctrl\+Shift\+|⌘⇧)S/)
    await workbench.expectAccessible()
    await page.keyboard.press('Escape')
    await expect.poll(hasFocus).toBe(true)

    for (const key of ['Enter', 'Tab']) await page.keyboard.press(key)
    await workbench.expectAccessible()
    await page.keyboard.press('Enter')
    await page.getByRole('heading', { level: 1, name: 'Kite' }).waitFor()
    await expect.poll(hasFocus).toBe(true)
  },
)
