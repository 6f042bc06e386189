import { expect, test } from 'vitest'
import { launchShell, settle } from './support/launch-shell'

const save = { id: 'save', label: 'Save', shortcut: 'Mod+S', enabled: true }
const recent = { label: 'Open recent', groups: [[{ id: 'recent:1', label: 'R&D.json', enabled: true }]] }
const grids = { id: 'grids', label: 'Grids', enabled: true, checked: false }
const menusWith = (item) => [
  { label: 'File', groups: [[save], [recent]] },
  { label: 'Edit', groups: [] },
  { label: 'Examples', groups: [[item]] },
]

test('the page’s menus become native ones, and a choice comes back without the IPC event', async () => {
  const { host, seen } = await launchShell()
  host.setMenus(menusWith(grids))
  const bar = seen.menu.items.filter(({ label }) => label)
  expect(bar.map(({ label }) => label)).toEqual(['&File', '&Edit', 'E&xamples'])
  expect(bar[0].submenu.slice(0, 3)).toMatchObject([
    { accelerator: 'CmdOrCtrl+S' },
    { type: 'separator' },
    { submenu: [{ label: 'R&&D.json' }] },
  ])

  const calls = []
  const stop = host.onMenuCommand((...args) => calls.push(args))
  seen.menu.getMenuItemById('recent:1').click()
  stop()
  seen.menu.getMenuItemById('save').click()
  expect(calls).toEqual([['recent:1']])
})

test('a change of state is made in place, and one of layout builds the menus again', async () => {
  const { host, seen } = await launchShell()
  host.setMenus(menusWith(grids))
  const first = seen.menu
  host.setMenus(menusWith({ ...grids, enabled: false, checked: true }))
  expect(seen.menu).toBe(first)
  expect(first.getMenuItemById('grids')).toMatchObject({ type: 'checkbox', enabled: false, checked: true })
  host.setMenus(menusWith({ id: 'copy', label: 'Copy', enabled: true, role: 'copy' }))
  expect(seen.menu.getMenuItemById('copy').role).toBe('copy')
})

test.each([
  ['a role that is not for text', { ...grids, role: 'toggleDevTools' }],
  ['a malformed shortcut', { ...grids, shortcut: 'Mod+Mod+S+é' }],
  ['a third level', { label: 'Deep', groups: [[recent]] }],
])('menus with %s are refused', async (_, item) => {
  const { ipcRenderer, seen } = await launchShell()
  const before = seen.menu
  expect(await ipcRenderer.invoke('setMenus', menusWith(item))).toHaveProperty('failure')
  await settle()
  expect(seen.menu).toBe(before)
})

test.each([true, false])('an installed app has no developer tools, even hidden: installed %s', async (isPackaged) => {
  const { host, seen } = await launchShell({ prepare: ({ app }) => Object.assign(app, { isPackaged }) })
  host.setMenus([{ label: 'View', groups: [] }])
  const { submenu } = seen.menu.items.find(({ label }) => label === '&View')
  expect(submenu.some(({ role }) => role === 'toggleDevTools')).toBe(!isPackaged)
})

test('a right click offers to paste in a text field, and nothing elsewhere', async () => {
  const { window, seen } = await launchShell()
  window.webContents.emit('context-menu', {}, { isEditable: false })
  expect(seen.popup).toBeUndefined()
  window.webContents.emit('context-menu', {}, { isEditable: true, editFlags: { canPaste: true } })
  expect(seen.popup).toContainEqual({ role: 'paste', enabled: true })
})

test('text and images reach the clipboard', async () => {
  const { host, seen } = await launchShell()
  await host.copyText('λ/4')
  expect(await host.pasteText()).toBe('λ/4')
  await host.copyImage(Uint8Array.of(137, 80))
  expect(new Uint8Array(await seen.clipboard[0].data['image/png'].arrayBuffer())).toEqual(Uint8Array.of(137, 80))
})
