import { join } from 'node:path'
import { runnerImport } from 'vite'
import { alias } from './aliases.mjs'
import { root } from './run.mjs'

/** Imports one of the project's TypeScript modules, by its path from the root. Node 20 cannot do so by itself. */
export async function importTypeScript(path) {
  const { module } = await runnerImport(join(root, path), { resolve: { alias } })
  return module
}
