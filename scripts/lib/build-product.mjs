import { build as buildElectron } from 'electron-vite'
import { execFileSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { build as buildVite } from 'vite'
import { buildKernels } from '../build-kernels.mjs'
import { writeLibraryTypes } from './library-types.mjs'
import { root } from './run.mjs'

process.chdir(root)

/** These examples are solved to save V8's bytecode. Between them they run most of the solver's code. */
const WARM_UP_EXAMPLES = ['kite', 'airfoil', 'three-rods']

export async function buildCommand() {
  await buildVite({ configFile: 'command.vite.config.ts', logLevel: 'warn' })
  // The file must be executable, or a link made by `npm link` would stop working after a rebuild.
  chmodSync('out/cli/farfield.js', 0o755)
  for (const name of WARM_UP_EXAMPLES) {
    const solve = ['out/cli/farfield.js', 'solve', `resources/examples/${name}.scene.json`, '--json']
    execFileSync(process.execPath, solve, { env: { ...process.env, FARFIELD_SAVE_BYTECODE: '1' }, stdio: 'ignore' })
  }
}

/** Fills out/ with the command and the library, the workbench page and the Electron shell. */
export async function buildProduct() {
  console.error('Building…')
  await buildKernels()
  await buildCommand()
  await writeLibraryTypes()
  await buildElectron({ logLevel: 'warn' })
}
