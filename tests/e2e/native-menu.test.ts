import { expect, test } from 'vitest'
import { parseMenus } from '@main/shell/menu-model'
import { installDesktopHost } from './pages/desktop-host'
import { oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench()

test('uses the desktop host where there is one: its menus, its files and its title', async () => {
  const { page, properties } = await open({ scene: 'empty', script: installDesktopHost })
  const items = async () => parseMenus(await page.evaluate(() => window.menus)).flatMap(({ groups }) => groups.flat())
  const undo = async () => (await items()).find(({ id }) => id === 'undo')
  await page.evaluate(
    (text) => window.sendFile({ id: '7', name: 'rod.json', bytes: new TextEncoder().encode(text) }),
    JSON.stringify(oneCircle),
  )
  expect(await page.getByRole('menubar').count()).toBe(0)
  expect(await undo()).toMatchObject({ enabled: false, shortcut: 'Mod+Z' })
  const shortcuts = (await items()).flatMap(({ shortcut }) => shortcut ?? [])
  expect(shortcuts).toEqual([...new Set(shortcuts)])

  await properties.enter('Direction', 10)
  await properties.enter('Direction', 20)
  expect(await page.evaluate(() => window.documentState)).toEqual({ title: 'One circle', edited: true })
  // While a field holds an entry, the menu undoes its typing.
  await properties.field('Direction').fill('30')
  expect(await undo()).toMatchObject({ role: 'undo' })
  await properties.field('Direction').press('Escape')
  expect(await undo()).toEqual({ id: 'undo', label: 'Undo', shortcut: 'Mod+Z', enabled: true })

  await page.evaluate(() => ['undo', 'save'].forEach((command) => window.sendCommand(command)))
  expect(await page.evaluate(() => window.saves)).toEqual([
    { file: { id: '7', name: 'rod.json' }, scene: { ...oneCircle, source: { type: 'plane', direction: 10 } } },
  ])
})
