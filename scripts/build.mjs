import { ensureDependencies } from './lib/dependencies.mjs'

ensureDependencies()
const { buildProduct } = await import('./lib/build-product.mjs')
await buildProduct()
