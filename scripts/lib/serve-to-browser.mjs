import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { hasDisplay } from './display.mjs'
import { root } from './run.mjs'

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
