import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium, type Browser } from 'playwright-core'
import { findBrowser } from '../../scripts/lib/test-browser.mjs'
import { startServer, type WorkbenchServer } from '@main/cli/workbench-server'

const BUILT_WORKBENCH = fileURLToPath(new URL('../../out/renderer', import.meta.url))

/** Debian's Chromium without the window's own controls, which cost a tenth of the tests' time. */
function findHeadlessShell(): string | undefined {
  const { FARFIELD_BROWSER, PATH = '' } = process.env
  if (FARFIELD_BROWSER) return undefined
  return PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium-headless-shell'))
    .find((path) => existsSync(path))
}

const FLAGS = [
  // Without a graphics card Chromium would emulate one, which is far slower than drawing in software.
  '--disable-gpu',
  '--disable-software-rasterizer',
  // The headless shell would round the widths of letters, as no window does.
  '--font-render-hinting=none',
  // A page lives for seconds, on cores that other tests need: collect seldom, and compile only what is hot.
  '--js-flags=--single-threaded-gc --min-semi-space-size=16 --invocation-count-for-maglev=4000',
]

/** Screen pixels to a CSS pixel. Half leaves the layout as it is, and a quarter of the pixels to paint. */
export const PIXEL_RATIO = 0.5

export function launchBrowser(pixelRatio = PIXEL_RATIO): Promise<Browser> {
  const executablePath = findHeadlessShell() ?? findBrowser()
  if (!executablePath) throw new Error('No Chromium, Chrome or Edge was found. `npm test` installs one.')
  return chromium.launch({ executablePath, args: [...FLAGS, `--force-device-scale-factor=${pixelRatio}`] })
}

/** Serves the built page on a free port, with the server and the policy of `farfield serve`. */
export function serveWorkbench(folder = BUILT_WORKBENCH): Promise<WorkbenchServer> {
  return startServer(folder, 0)
}
