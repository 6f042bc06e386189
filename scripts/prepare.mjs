// npm runs this before it packs or links the project, but also after every `npm ci`, and twice for a git URL.
import { lstatSync, mkdirSync, realpathSync, rmSync } from 'node:fs'
import { join, sep } from 'node:path'
import { ensureDependencies } from './lib/dependencies.mjs'
import { root } from './lib/run.mjs'

const { env } = process
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global'
const isInCheckout = (realpathSync(env.INIT_CWD ?? '.') + sep).startsWith(realpathSync(root) + sep)
/** For a git URL, npm first runs `npm install` in a clone, with this variable set, and then packs the clone. */
const isInstallingInClone = Boolean(env._PACOTE_NO_PREPARE_) && isInCheckout
const isInstallingInCheckout = ['ci', 'install'].includes(env.npm_command) && isInCheckout && !isGlobal

/**
 * That first install inherits --global, and so links the clone where the package is about to go. npm would unpack
 * through the link and then delete the clone, package and all (github.com/npm/cli/issues/3692).
 */
function unlinkClone() {
  const modules = join(env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules')
  const place = join(modules, env.npm_package_name)
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return
  if (realpathSync(place) !== realpathSync(root)) return
  rmSync(place)
  mkdirSync(place)
}

if (isInstallingInClone) {
  if (isGlobal) unlinkClone()
} else if (!isInstallingInCheckout && env.npm_config_ignore_scripts !== 'true') {
  // npm 10 runs this script even when it is told to ignore scripts.
  ensureDependencies()
  const { buildProduct } = await import('./lib/build-product.mjs')
  await buildProduct()
}
