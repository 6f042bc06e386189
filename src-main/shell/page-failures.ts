import { dialog, type BrowserWindow } from 'electron'

const RECOVERY = 'Unsaved work is offered for recovery when it starts again.'

/** Offers to restart a page that has crashed or hangs. */
export function watchForFailures(window: BrowserWindow): void {
  const { webContents } = window
  let hangDialog: AbortController | undefined
  let isForcingRestart = false

  async function offerRestart(reason: string): Promise<void> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: `The workbench stopped (${reason === 'oom' ? 'out of memory' : reason}).`,
      detail: RECOVERY,
      buttons: ['Restart', 'Quit'],
      cancelId: 1,
    })
    if (window.isDestroyed()) return
    if (response === 0) webContents.reload()
    else window.destroy()
  }

  async function offerForcedRestart(): Promise<void> {
    const { signal } = (hangDialog = new AbortController())
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'The workbench is not responding.',
      detail: RECOVERY,
      buttons: ['Wait', 'Restart'],
      cancelId: 0,
      signal,
    })
    hangDialog = undefined
    if (response === 0 || signal.aborted || window.isDestroyed()) return
    isForcingRestart = true
    webContents.forcefullyCrashRenderer()
  }

  webContents.on('unresponsive', () => void (hangDialog ?? offerForcedRestart()))
  webContents.on('responsive', () => hangDialog?.abort())
  webContents.on('render-process-gone', (_event, { reason }) => {
    hangDialog?.abort()
    // Loading from within this event can crash the main process.
    if (isForcingRestart) setImmediate(() => window.isDestroyed() || webContents.reload())
    else if (reason !== 'clean-exit') void offerRestart(reason)
    isForcingRestart = false
  })
}
