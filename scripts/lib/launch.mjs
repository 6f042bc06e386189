import { spawn, spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { root, toolSucceeds } from './run.mjs'

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000
/** A failure sooner than this means that no window opened: a library is missing, or the sandbox was refused. */
const START_UP_MS = 10_000

function hasDisplay() {
  return ['win32', 'darwin'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

function electronPath() {
  // The installer returns at once when the binary is there.
  const installed =
    process.env.ELECTRON_OVERRIDE_DIST_PATH ||
    toolSucceeds('electron/install.js', [], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS })
  return installed ? createRequire(import.meta.url)('electron') : null
}

/** Runs the Electron app until it is closed. Returns the reason if it cannot be opened. */
export function openDesktopWindow(files) {
  if (!hasDisplay()) return 'There is no display'
  console.error('Starting Electron (the first start downloads it)…')
  const electron = electronPath()
  if (!electron) return "Electron's binary could not be downloaded"

  // Chromium refuses to start as root with its sandbox on.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const paths = files.map((file) => resolve(process.env.INIT_CWD ?? '.', file))
  // Some editors' terminals set ELECTRON_RUN_AS_NODE, which turns Electron into a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const started = Date.now()
  const { status, signal } = spawnSync(electron, [root, ...flags, ...paths], { stdio: 'inherit', env })
  if (status === 0 || signal === 'SIGINT' || signal === 'SIGTERM') return null
  if (Date.now() - started < START_UP_MS) return 'Electron could not start'
  process.exitCode = 1
  return null
}

function openInBrowser(url) {
  const opener = { win32: 'explorer.exe', darwin: 'open' }[process.platform] ?? 'xdg-open'
  // The address is printed too, so a missing opener does no harm.
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref()
}

export function serveToBrowser() {
  const server = spawn(process.execPath, ['out/cli/farfield.js', 'serve'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  createInterface({ input: server.stdout }).once('line', (url) => {
    console.log(url)
    if (hasDisplay()) openInBrowser(url)
  })
  server.on('exit', (status) => (process.exitCode = status ?? 0))
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal))
}
