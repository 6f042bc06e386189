import { createRequire } from 'node:module'
import { toolSucceeds } from './run.mjs'

/** The download is about 100 MB, so this allows for a link of 1.5 Mbit/s. */
const TIMEOUT_MS = 10 * 60_000

/** Electron's installer ignores a proxy unless ELECTRON_GET_USE_PROXY is set, and never reads npm's own setting. */
export function proxySettings(env) {
  const proxy = env.https_proxy || env.HTTPS_PROXY || env.npm_config_https_proxy || env.npm_config_proxy
  if (!proxy) return env.http_proxy || env.HTTP_PROXY ? { ELECTRON_GET_USE_PROXY: 'true' } : {}
  const exceptions = env.no_proxy || env.NO_PROXY || env.npm_config_noproxy
  return { ELECTRON_GET_USE_PROXY: 'true', HTTPS_PROXY: proxy, ...(exceptions && { NO_PROXY: exceptions }) }
}

/** The path of Electron's program, or null if its installer fails. The installer returns at once if it has run before. */
export function installElectron() {
  const env = { ...process.env, ...proxySettings(process.env) }
  // Standard output is kept for the address of the served workbench.
  const options = { env, stdio: ['ignore', process.stderr, 'inherit'], timeout: TIMEOUT_MS }
  const isInstalled = env.ELECTRON_OVERRIDE_DIST_PATH || toolSucceeds('electron/install.js', [], options)
  return isInstalled ? createRequire(import.meta.url)('electron') : null
}
