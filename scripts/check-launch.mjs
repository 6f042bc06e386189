// Starts the installed app with a scene, and checks that it is solved. Playwright's own Electron launcher needs
// --inspect, which a fuse turns off, so this attaches to Chromium's debugging port.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { chromium } from 'playwright-core'
import { checkLaunchedPage, writeLaunchScene } from './lib/launched-page.mjs'
import { fail, root } from './lib/run.mjs'

const TIMEOUT_MS = 120_000

const [program, ...flags] = process.argv.slice(2)
if (!program) fail('Usage: npm run check:launch -- PROGRAM [FLAGS]')

function debuggingAddress(app) {
  return new Promise((resolve, reject) => {
    createInterface({ input: app.stderr }).on('line', (line) => {
      console.error(line)
      const address = line.match(/^DevTools listening on (ws:\S+)/)?.[1]
      if (address) resolve(address)
    })
    app.on('error', reject).on('exit', (status, signal) => reject(new Error(`The app ended (${signal ?? status}).`)))
    setTimeout(() => reject(new Error('The app opened no debugging port.')), TIMEOUT_MS).unref()
  })
}

async function check(address) {
  const browser = await chromium.connectOverCDP(address)
  const [context] = browser.contexts()
  context.setDefaultTimeout(TIMEOUT_MS)
  const page = context.pages()[0] ?? (await context.waitForEvent('page'))
  page.on('pageerror', (error) => console.error(error))
  try {
    await checkLaunchedPage(page)
  } finally {
    mkdirSync(join(root, 'dist'), { recursive: true })
    await page.screenshot({ path: join(root, 'dist', 'launch.png') }).catch(console.error)
    await browser.close()
  }
}

const folder = mkdtempSync(join(tmpdir(), 'farfield-'))
const args = ['--remote-debugging-port=0', `--user-data-dir=${folder}`, ...flags, writeLaunchScene(folder)]
const app = spawn(program, args, { stdio: ['ignore', 'inherit', 'pipe'] })
try {
  await check(await debuggingAddress(app))
  console.log('The app opened a scene, solved it and plotted it.')
} finally {
  if (app.pid && app.kill()) await once(app, 'exit')
  app.stderr.destroy()
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
}
