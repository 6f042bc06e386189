import { app, dialog, session } from 'electron'
import { fileURLToPath } from 'node:url'
import { desktopName } from '../../package.json'
import { causeOf } from '@main/files/file-errors'
import { answerHostRequests } from './host-requests'
import { lockDownContents, lockDownSession } from './lockdown'
import { watchForFailures } from './page-failures'
import { registerScheme, serveWorkbench, WORKBENCH_URL } from './protocol'
import { SystemFiles } from './system-files'
import { createWindow } from './window'

const builtPath = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))

async function openWorkbench(systemFiles: SystemFiles): Promise<void> {
  await app.whenReady()
  lockDownSession(session.defaultSession)
  serveWorkbench(builtPath('renderer'))
  const window = createWindow(builtPath('preload/index.cjs'), builtPath('../resources/icons/256x256.png'))
  watchForFailures(window)
  answerHostRequests(window, systemFiles)
  await window.loadURL(WORKBENCH_URL).catch((error: unknown) => {
    // Loading also rejects if the user closes the window meanwhile, which is not an error.
    if (!window.isDestroyed()) throw error
  })
}

const systemFiles = new SystemFiles()
if (systemFiles.claimInstance()) {
  registerScheme()
  // The installer's shortcuts have this id, and the taskbar groups the window with them by it.
  if (process.platform === 'win32') app.setAppUserModelId(desktopName.replace(/\.desktop$/, ''))
  app.on('web-contents-created', (_event, contents) => lockDownContents(contents))
  app.on('window-all-closed', () => app.quit())
  // Not awaited: Electron becomes ready only after this module has finished.
  openWorkbench(systemFiles).catch((error: unknown) => {
    dialog.showErrorBox('Farfield could not start', causeOf(error))
    app.exit(1)
  })
} else {
  app.quit()
}
