import { readFileSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { compileFunction } from 'node:vm'
import { onTestFinished, vi } from 'vitest'
import { electronStandIn } from './electron-stand-in'
import { scratchFolder } from './scratch'

/** Lets pending promises run. */
export const settle = () => setImmediate()

/** Has the user answer every message box with this button. */
export const press = (dialog, label) =>
  dialog.showMessageBox.mockImplementation(async (_window, { buttons }) => ({ response: buttons.indexOf(label) }))

/** Runs the built main process and preload against the stand-in. */
export async function launchShell({ args = [], prepare, userData = scratchFolder() } = {}) {
  const { electron, seen } = electronStandIn(userData)
  prepare?.(electron)
  const { argv } = process
  process.argv = ['farfield', ...args]
  onTestFinished(() => void (process.argv = argv))

  vi.resetModules()
  vi.doMock('electron', () => electron)
  await import('../../../out/main/index.js')
  await settle()

  // As in Electron's sandbox: the body of a function, which can require Electron and no file.
  const preload = seen.windows[0]?.options.webPreferences.preload
  const require = (name) => ({ electron })[name]
  if (preload) compileFunction(readFileSync(preload, 'utf8'), ['require'])(require)
  return { ...electron, seen, userData, window: seen.windows[0], host: seen.page.farfieldHost }
}
