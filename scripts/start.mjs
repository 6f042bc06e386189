import { ensureDependencies } from './lib/dependencies.mjs'
import { openDesktopWindow, serveToBrowser } from './lib/launch.mjs'

ensureDependencies()
const { buildProduct } = await import('./lib/build-product.mjs')
await buildProduct()

const obstacle = openDesktopWindow(process.argv.slice(2))
if (obstacle) {
  console.error(`${obstacle}, so the workbench is served to your browser instead.`)
  serveToBrowser()
}
