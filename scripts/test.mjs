import { ensureDependencies } from './lib/dependencies.mjs'
import { toolSucceeds } from './lib/run.mjs'

ensureDependencies()
const { ensureBrowser } = await import('./lib/test-browser.mjs')
const { buildProduct } = await import('./lib/build-product.mjs')

ensureBrowser()
// The environment is copied before the build, which sets NODE_ENV to production.
const env = { ...process.env }
await buildProduct()
process.exitCode = toolSucceeds('vitest/vitest.mjs', ['run', ...process.argv.slice(2)], { env }) ? 0 : 1
