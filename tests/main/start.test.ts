import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { proxySettings } from '../../scripts/lib/install-electron.mjs'
import { scratchFolder } from './support/scratch'

const LAUNCHER = new URL('../../scripts/lib/desktop-window.mjs', import.meta.url).href

/** Opens the desktop window as `npm start` does, with a shell script in Electron's place. */
function startWith(script, args = []) {
  const folder = scratchFolder()
  // An installed Electron on macOS would be looked for inside its bundle, so this runs on Linux alone.
  if (script) writeFileSync(join(folder, 'electron'), `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  const code = `import { openDesktopWindow } from '${LAUNCHER}'
    console.log(await openDesktopWindow(${JSON.stringify(args)}))`
  const env = { ...process.env, DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: folder, INIT_CWD: '/typed/here' }
  return { folder, ...spawnSync(process.execPath, ['--input-type=module', '-e', code], { env, encoding: 'utf8' }) }
}

describe.runIf(process.platform === 'linux')('npm start', () => {
  test('passes flags as they are and files from where they were typed, and adds no flag', () => {
    const args = ['--ozone-platform=x11', 'rod.farfield', 'file:///a.json']
    expect(startWith('shift; echo "$@"', args).stdout).toBe(
      '--ozone-platform=x11 /typed/here/rod.farfield file:///a.json\nnull\n',
    )
  })

  test('gives the remedy when the sandbox helper aborts, and does not try again without the sandbox', () => {
    const message = 'The SUID sandbox helper binary was found, but is not configured correctly.'
    const { folder, stdout, stderr } = startWith(`echo run; echo '${message}' >&2; exit 133`)
    expect(stdout).toBe('run\nElectron could not start\n')
    expect(stderr).toContain(message)
    expect(stderr).toContain(`sudo chmod 4755 '${folder}/chrome-sandbox'`)
  })

  test('tells root how to ask for no sandbox', () => {
    const { stderr } = startWith('echo "Running as root without --no-sandbox is not supported." >&2; exit 133')
    expect(stderr).toContain('npm start -- --no-sandbox')
    expect(stderr).not.toContain('sudo')
  })

  test.each([
    ['libnss3.so', 'echo "error while loading shared libraries: libnss3.so" >&2; exit 127'],
    ['ENOENT', ''],
  ])('shows another failure, %s, without blaming the sandbox', (cause, script) => {
    const { stdout, stderr } = startWith(script)
    expect(stdout).toBe('Electron could not start\n')
    expect(stderr).toContain(cause)
    expect(stderr).not.toContain('sandbox')
  })
})

test('Electron’s installer is told to use a proxy exactly when the system or npm has one', () => {
  const proxy = 'http://proxy.example:3128'
  const expected = { ELECTRON_GET_USE_PROXY: 'true', HTTPS_PROXY: proxy }
  expect(proxySettings({})).toEqual({})
  expect(proxySettings({ https_proxy: proxy })).toEqual(expected)
  expect(proxySettings({ http_proxy: proxy })).toEqual({ ELECTRON_GET_USE_PROXY: 'true' })
  expect(proxySettings({ npm_config_https_proxy: proxy, npm_config_noproxy: 'mirror.example' })).toEqual({
    ...expected,
    NO_PROXY: 'mirror.example',
  })
})
