import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { fail, succeeds, toolSucceeds } from './run.mjs'

// Ubuntu's chromium-browser is a stub unless its snap is installed, so it comes last.
const PROGRAMS = ['google-chrome', 'google-chrome-stable', 'chromium', 'microsoft-edge', 'chromium-browser']
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']

const inEach = (folders, names) => names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)))

/** The path of a Chromium, Chrome or Edge to test in, if there is one. */
export function findBrowser() {
  const { FARFIELD_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env
  if (FARFIELD_BROWSER) {
    if (!existsSync(FARFIELD_BROWSER))
      throw new Error(`FARFIELD_BROWSER names ${FARFIELD_BROWSER}, which is not there.`)
    return FARFIELD_BROWSER
  }
  return [
    chromium.executablePath(),
    ...inEach(PATH.split(delimiter), PROGRAMS),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...inEach([PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA], WINDOWS_PROGRAMS),
  ].find((path) => path && existsSync(path))
}

function installFromDebian() {
  // Ubuntu has /etc/debian_version too, but no Chromium outside snaps.
  if (process.getuid?.() !== 0 || !succeeds('grep', ['-qsx', 'ID=debian', '/etc/os-release'])) return false
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  succeeds('apt-get', ['update', '-qq'], { env })
  const install = (...names) => succeeds('apt-get', ['install', '-qq', '--no-install-recommends', ...names], { env })
  if (!install('chromium', 'fonts-liberation')) return false
  // The headless shell only makes the tests quicker, and older releases lack it, so a failure is ignored.
  install('chromium-headless-shell')
  return true
}

const installFromPlaywright = () => toolSucceeds('playwright-core/cli.js', ['install', '--no-shell', 'chromium'])

export function ensureBrowser() {
  if (findBrowser()) return
  console.error('Installing Chromium for the tests…')
  if ((installFromDebian() || installFromPlaywright()) && findBrowser()) return
  fail('The tests need Chromium, Chrome or Edge. Install one, or set FARFIELD_BROWSER to its path.')
}
