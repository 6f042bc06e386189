import { fileURLToPath } from 'node:url'
import { chromium, type Browser } from 'playwright-core'
import { findBrowser } from '../../scripts/lib/test-browser.mjs'
import { startServer, type WorkbenchServer } from '../../src-main/workbench/server'

const BUILT_WORKBENCH = fileURLToPath(new URL('../../out/renderer', import.meta.url))

export function launchBrowser(): Promise<Browser> {
  const executablePath = findBrowser()
  if (!executablePath) throw new Error('No Chromium, Chrome or Edge was found. `npm test` installs one.')
  // Without a graphics card Chromium would emulate one, which is far slower than drawing in software.
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-software-rasterizer'] })
}

/** Serves the built page on a free port, with the server and the policy of `farfield serve`. */
export function serveWorkbench(folder = BUILT_WORKBENCH): Promise<WorkbenchServer> {
  return startServer(folder, 0)
}
