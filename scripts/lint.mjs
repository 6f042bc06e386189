import { buildKernels } from './build-kernels.mjs'
import { toolSucceeds } from './lib/run.mjs'

await buildKernels()
process.exitCode = toolSucceeds('eslint/bin/eslint.js', ['--max-warnings=0', ...process.argv.slice(2)]) ? 0 : 1
