import { ensureDependencies } from './lib/dependencies.mjs'
import { root, succeeds } from './lib/run.mjs'

ensureDependencies()
process.chdir(root)
const { buildKernels } = await import('./build-kernels.mjs')
const { buildCommand, buildProduct } = await import('./lib/build-product.mjs')
const { build } = await import('vite')

await buildKernels()
if (process.argv.includes('--memory')) {
  const { ensureBrowser, findBrowser } = await import('./lib/test-browser.mjs')
  ensureBrowser()
  process.env.FARFIELD_BROWSER = findBrowser()
  await buildProduct()
} else await buildCommand()
// The benchmark is bundled like the command, since a loader that transforms on the fly would distort the timings.
await build({ configFile: 'command.vite.config.ts', mode: 'bench', logLevel: 'warn' })
process.exitCode = succeeds(process.execPath, ['out/bench/main.js', ...process.argv.slice(2)]) ? 0 : 1
