import { ensureDependencies } from './lib/dependencies.mjs'
import { toolSucceeds } from './lib/run.mjs'

ensureDependencies()
const { buildProduct } = await import('./lib/build-product.mjs')
await buildProduct()

const options = ['--config', 'electron-builder.config.js', '--publish', 'never', ...process.argv.slice(2)]
process.exitCode = toolSucceeds('electron-builder/cli.js', options) ? 0 : 1
