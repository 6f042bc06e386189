import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fail, root, succeeds } from './run.mjs'

const packagesIn = (lockFile) => (existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {})

/** Compares the lock file with npm's own record of what it installed. Optional packages may be for other systems. */
export function dependenciesAreCurrent(project) {
  const installed = packagesIn(join(project, 'node_modules', '.package-lock.json'))
  return Object.entries(packagesIn(join(project, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      path === '' || (path in installed ? installed[path].version === version : optional),
  )
}

/** Installs the packages unless they are there. Whatever needs one must be imported after this, dynamically. */
export function ensureDependencies() {
  if (dependenciesAreCurrent(root)) return
  console.error('Installing packages…')
  // Electron's package asks for a newer Node than it needs, and npm would warn of it at length.
  const quiet = '--no-audit --no-fund --loglevel=error'
  // The npm that started this script passes on its own flags, such as --global or --json, so they are overridden.
  const command = `npm ci --include=dev --no-global --location=project --no-dry-run --no-json ${quiet}`
  // npm is a batch file on Windows, which only a shell can start.
  const options = { shell: true, stdio: ['inherit', process.stderr, 'inherit'] }
  if (!succeeds(command, [], options)) fail('The packages could not be installed; see the messages above.')
}
