import { readFile, writeFile } from 'node:fs/promises'
import { ensureDependencies } from './lib/dependencies.mjs'
import { root, succeeds } from './lib/run.mjs'

const PAGE = 'docs/theory/validation.md'

ensureDependencies()
process.chdir(root)
const { buildKernels } = await import('./build-kernels.mjs')
const { build } = await import('vite')
const { format, resolveConfig } = await import('prettier')

await buildKernels()
await build({ configFile: 'command.vite.config.ts', mode: 'validation', logLevel: 'warn' })
process.exitCode = succeeds(process.execPath, ['out/validation/main.js', PAGE, ...process.argv.slice(2)]) ? 0 : 1
await writeFile(PAGE, await format(await readFile(PAGE, 'utf8'), { ...(await resolveConfig(PAGE)), filepath: PAGE }))
