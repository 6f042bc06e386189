import { fileURLToPath } from 'node:url'

const folder = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url))

/** The import aliases, for every bundler and for the tests. tsconfig.base.json repeats them for the type checker. */
export const alias = {
  '@shared': folder('src-shared'),
  '@workers': folder('src-workers'),
  '@renderer': folder('src-renderer'),
  '@main': folder('src-main'),
}
