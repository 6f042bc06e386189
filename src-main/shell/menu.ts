import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron'
import type { MenuCommand } from '../../src-shared/host'
import { notify } from './window'

type Item = MenuItemConstructorOptions

const SEPARATOR: Item = { type: 'separator' }

export function installMenu(window: BrowserWindow): void {
  const mac = process.platform === 'darwin'
  const item = (command: MenuCommand, label: string, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => notify(window, 'menuCommand', command),
  })

  const file: Item[] = [
    item('new', '&New', 'CmdOrCtrl+N'),
    item('open', '&Open…', 'CmdOrCtrl+O'),
    item('import', '&Import Outlines…', 'CmdOrCtrl+I'),
    SEPARATOR,
    item('save', '&Save', 'CmdOrCtrl+S'),
    item('save-as', 'Save &As…', 'CmdOrCtrl+Shift+S'),
    SEPARATOR,
    item('export-svg', 'Export Plot as SVG…'),
    item('export-png', 'Export Plot as PNG…'),
    item('export-csv', 'Export Far Field as CSV…'),
    SEPARATOR,
    { role: mac ? 'close' : 'quit' },
  ]
  const edit: Item[] = [
    item('undo', '&Undo', 'CmdOrCtrl+Z'),
    item('redo', '&Redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
  ]
  const view: Item[] = [
    item('zoom-in', 'Zoom &In', 'CmdOrCtrl+='),
    item('zoom-out', 'Zoom &Out', 'CmdOrCtrl+-'),
    item('zoom-to-fit', 'Zoom to &Fit', 'CmdOrCtrl+0'),
    SEPARATOR,
    { role: 'togglefullscreen' },
    { role: 'toggleDevTools', visible: !app.isPackaged },
  ]
  const solver: Item[] = [
    item('solve', '&Solve', 'CmdOrCtrl+Enter'),
    item('verify', '&Verify', 'CmdOrCtrl+Shift+Enter'),
    item('cancel', '&Cancel', 'CmdOrCtrl+.'),
  ]
  const menus: Item[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Solver', submenu: solver },
  ]

  app.setAboutPanelOptions({ applicationName: 'Farfield', applicationVersion: app.getVersion() })
  const template: Item[] = mac
    ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }]
    : [...menus, { label: '&Help', submenu: [{ role: 'about' }] }]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
