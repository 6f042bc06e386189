import { ensureDependencies } from './lib/dependencies.mjs'
import { openDesktopWindow } from './lib/desktop-window.mjs'
import { serveToBrowser } from './lib/serve-to-browser.mjs'

ensureDependencies()
const { buildProduct } = await import('./lib/build-product.mjs')
await buildProduct()

const failure = await openDesktopWindow(process.argv.slice(2))
if (failure) {
  console.error(`${failure}, so the workbench is served to your browser instead.`)
  serveToBrowser()
}
