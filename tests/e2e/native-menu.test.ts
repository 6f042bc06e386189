import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench()

/** Stands in for Electron's preload, as far as the menus go. */
function installHost() {
  window.farfieldHost = {
    setDocument() {},
    onOpenFile() {},
    onMenuCommand: (listener) => (window.chooseFromMenu = listener),
  }
}

test('the menu undoes typing while a field has the focus, and the scene otherwise', async () => {
  const { page, properties } = await open({ prepare: (page) => page.addInitScript(installHost) })
  const menu = (command) => page.evaluate((id) => window.chooseFromMenu(id), command)
  const direction = await properties.number('Direction')
  await properties.enter('Direction', 77)
  const tolerance = await properties.number('Tolerance')
  await properties.field('Tolerance').focus()
  await page.keyboard.type('0.05')

  await menu('undo')
  expect([await properties.number('Tolerance'), await properties.number('Direction')]).toEqual([tolerance, 77])
  await menu('redo')
  expect(await properties.number('Tolerance')).toBe(0.05)

  await page.keyboard.press('Escape')
  await properties.field('Tolerance').blur()
  await menu('undo')
  expect(await properties.number('Direction')).toBe(direction)
})
