import { BrowserWindow, dialog } from 'electron'
import type { Notice } from '../channels'

export function createWindow(preload: string): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Farfield',
    width: 1440,
    height: 900,
    minWidth: 1020,
    minHeight: 560,
    show: false,
    webPreferences: { preload, sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  })
  window.once('ready-to-show', () => window.show())
  // The title follows `setDocument`, not the page's own.
  window.on('page-title-updated', (event) => event.preventDefault())
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerRestart(window, reason)
  })
  return window
}

async function offerRestart(window: BrowserWindow, reason: string): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: `The workbench stopped (${reason === 'oom' ? 'out of memory' : reason}).`,
    detail: 'Unsaved work is offered for recovery when it starts again.',
    buttons: ['Restart', 'Quit'],
    cancelId: 1,
  })
  if (response === 0) window.webContents.reload()
  else window.destroy()
}

export function notify(window: BrowserWindow, notice: Notice, command?: string): void {
  if (!window.isDestroyed()) window.webContents.send(notice, command)
}
