import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { SCENE_FILE } from '@shared/host'
import { launchShell } from './support/launch-shell'
import { scratchFolder } from './support/scratch'

test('the dialogs start in the last folder after a restart, unless it has gone', async () => {
  const folder = join(scratchFolder(), 'Études')
  mkdirSync(folder)
  const first = await launchShell()
  first.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'a.csv') })
  await first.host.exportFile({ suggestedName: 'a.csv', type: SCENE_FILE, content: '' })

  const { host, dialog } = await launchShell({ userData: first.userData })
  dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] })
  await host.openFile(SCENE_FILE)
  rmSync(folder, { recursive: true })
  await host.openFile(SCENE_FILE)
  expect(dialog.showOpenDialog.mock.calls.map(([, { defaultPath }]) => defaultPath)).toEqual([folder, undefined])
})

test('while a macOS sheet is open the menus edit its text, and cannot reach the scene', async () => {
  const { host, window, seen } = await launchShell()
  const editMenu = (label) => [{ label: 'Edit', groups: [[{ id: 'cut', label, shortcut: 'Mod+X', enabled: true }]] }]
  host.setMenus(editMenu('Cut'))
  window.emit('sheet-begin')
  host.setMenus(editMenu('Cut obstacle'))
  expect(seen.menu.items).toEqual([{ role: 'appMenu' }, { role: 'editMenu' }])
  window.emit('sheet-end')
  expect(seen.menu.getMenuItemById('cut').label).toBe('Cut obstacle')
})
