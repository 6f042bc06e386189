import { build as buildElectron } from 'electron-vite'
import { chmodSync } from 'node:fs'
import { build as buildVite } from 'vite'
import { buildKernels } from '../build-kernels.mjs'
import { root } from './run.mjs'

process.chdir(root)

async function buildCommand() {
  await buildVite({ configFile: 'command.vite.config.ts', logLevel: 'warn' })
  // So that a link made by `npm link` outlives a rebuild.
  chmodSync('out/cli/farfield.js', 0o755)
}

/** Fills out/ with the command, the workbench page and the Electron shell. */
export async function buildProduct() {
  console.error('Building…')
  await buildKernels()
  await buildCommand()
  await buildElectron({ logLevel: 'warn' })
}
