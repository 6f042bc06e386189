import { BrowserWindow, Menu, screen } from 'electron'
import type { Notice } from './channels'

export function createWindow(preload: string, icon: string): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    title: 'Farfield',
    // Windows and macOS take the icon from the program itself.
    ...(process.platform === 'linux' && { icon }),
    width: Math.min(1440, room.width),
    height: Math.min(900, room.height),
    minWidth: 1020,
    minHeight: 560,
    show: false,
    webPreferences: { preload, sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  })
  // On Wayland a hidden window may never be painted, and so never be ready.
  const show = (): void => void (window.isVisible() || window.show())
  window.once('ready-to-show', show)
  window.webContents.once('did-finish-load', show)
  // The title follows `setDocument`, not the page's own.
  window.on('page-title-updated', (event) => event.preventDefault())
  // Electron gives text fields no menu of their own.
  window.webContents.on('context-menu', (_event, { isEditable, editFlags }) => {
    if (!isEditable) return
    Menu.buildFromTemplate([
      { role: 'cut', enabled: editFlags.canCut },
      { role: 'copy', enabled: editFlags.canCopy },
      { role: 'paste', enabled: editFlags.canPaste },
      { role: 'selectAll' },
    ]).popup({ window })
  })
  return window
}

export function notify(window: BrowserWindow, notice: Notice, command?: string): void {
  if (!window.isDestroyed()) window.webContents.send(notice, command)
}
