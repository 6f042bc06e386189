import { build as buildElectron } from 'electron-vite'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, writeFileSync } from 'node:fs'
import { URL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { build as buildVite } from 'vite'
import { buildKernels } from '../build-kernels.mjs'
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
  // The type checker takes seconds on one core, so it runs beside the bundlers.
  const declaring = once(new Worker(new URL('library-types-thread.mjs', import.meta.url)), 'message')
  const bundling = buildCommand().then(() => buildElectron({ logLevel: 'warn' }))
  const [[declarations]] = await Promise.all([declaring, bundling])
  writeFileSync('out/cli/library.d.ts', declarations)
}
