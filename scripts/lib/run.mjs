import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** Runs a program in the project's root, and tells whether it succeeded. */
export function succeeds(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options }).status === 0
}

/** Runs a package's script with this Node, since the links in node_modules/.bin need a shell on Windows. */
export function toolSucceeds(script, args, options = {}) {
  return succeeds(process.execPath, [join(root, 'node_modules', script), ...args], options)
}

export function fail(message) {
  console.error(message)
  process.exit(1)
}
