import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { dirname, join, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { hasDisplay } from './display.mjs'
import { installElectron } from './install-electron.mjs'
import { root } from './run.mjs'

/** A failure sooner than this means that no window opened. */
const START_UP_MS = 10_000
/** How long to wait for Electron's last messages. Its crash reporter may hold the pipe open for longer. */
const LAST_MESSAGES_MS = 1000

const WITHOUT_SANDBOX = 'To run without the sandbox instead: npm start -- --no-sandbox'

const quotedForShell = (path) => `'${path.replaceAll("'", "'\\''")}'`

/** What to do if Chromium's messages say that it could not set up its sandbox. */
function sandboxRemedy(messages, electron) {
  if (/Running as root without --no-sandbox/.test(messages)) {
    return ["Chromium's sandbox does not work for root. Start Farfield as an ordinary user.", WITHOUT_SANDBOX]
  }
  if (!/SUID sandbox helper|No usable sandbox/.test(messages)) return []
  const helper = quotedForShell(join(dirname(electron), 'chrome-sandbox'))
  return [
    "This system restricts user namespaces, as Ubuntu does from 24.04, so Chromium's sandbox needs its helper to be",
    'owned by root. Run this once, and again whenever the packages are reinstalled:',
    `  sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
    WITHOUT_SANDBOX,
  ]
}

/** npm runs scripts in the project's root, so a file's path is resolved from where it was typed. Flags and URLs stay. */
const resolveArgument = (argument) =>
  /^(-|file:)/.test(argument) ? argument : resolve(process.env.INIT_CWD ?? '.', argument)

/** Runs Electron to its end, and gives what it wrote to standard error while starting. */
async function runElectron(electron, args) {
  // Some editors' terminals set ELECTRON_RUN_AS_NODE, which turns Electron into a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const started = Date.now()
  const isStarting = () => Date.now() - started < START_UP_MS
  const child = spawn(electron, [root, ...args.map(resolveArgument)], { stdio: ['inherit', 'inherit', 'pipe'], env })
  let messages = ''
  child.stderr.on('data', (chunk) => {
    process.stderr.write(chunk)
    if (isStarting()) messages += chunk
  })
  const pipeClosed = once(child.stderr, 'close')
  const [status, signal] = await once(child, 'exit').catch((error) => {
    console.error(error.message)
    return [1, null]
  })
  const endedEarly = isStarting()
  await Promise.race([pipeClosed, setTimeout(LAST_MESSAGES_MS, undefined, { ref: false })])
  child.stderr.destroy()
  return { failed: status !== 0 && signal !== 'SIGINT' && signal !== 'SIGTERM', endedEarly, messages }
}

/** Runs the desktop app until it is closed. Gives the reason if it cannot be opened, and otherwise null. */
export async function openDesktopWindow(args) {
  if (!hasDisplay()) return 'There is no display'
  console.error('Starting Electron (the first start downloads it)…')
  const electron = installElectron()
  if (!electron) return "Electron's installer failed or timed out (its messages are above)"

  const { failed, endedEarly, messages } = await runElectron(electron, args)
  if (!failed) return null
  const remedy = sandboxRemedy(messages, electron)
  if (remedy.length > 0) console.error(['', ...remedy, ''].join('\n'))
  if (endedEarly || remedy.length > 0) return 'Electron could not start'
  process.exitCode = 1
  return null
}
