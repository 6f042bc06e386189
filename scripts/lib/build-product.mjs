import { build as buildElectron } from 'electron-vite'
import { execFileSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { build as buildVite } from 'vite'
import { buildKernels } from '../build-kernels.mjs'
import { root } from './run.mjs'

process.chdir(root)

/** Between them these run most of what a solve does. */
const WARM_UPS = ['kite', 'airfoil', 'three-rods']

export async function buildCommand() {
  await buildVite({ configFile: 'command.vite.config.ts', logLevel: 'warn' })
  // So that a link made by `npm link` outlives a rebuild.
  chmodSync('out/cli/farfield.js', 0o755)
  for (const name of WARM_UPS) {
    const solve = ['out/cli/farfield.js', 'solve', `resources/examples/${name}.scene.json`, '--json']
    execFileSync(process.execPath, solve, { env: { ...process.env, FARFIELD_SAVE_BYTECODE: '1' }, stdio: 'ignore' })
  }
}

/** Fills out/ with the command, the workbench page and the Electron shell. */
export async function buildProduct() {
  console.error('Building…')
  await buildKernels()
  await buildCommand()
  await buildElectron({ logLevel: 'warn' })
}
