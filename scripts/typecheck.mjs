import { buildKernels } from './build-kernels.mjs'
import { toolSucceeds } from './lib/run.mjs'

const PROJECTS = ['tsconfig.workers.json', 'tsconfig.renderer.json', 'tsconfig.main.json']

await buildKernels()
const passed = PROJECTS.map((project) => toolSucceeds('vue-tsc/bin/vue-tsc.js', ['--project', project]))
process.exitCode = passed.every(Boolean) ? 0 : 1
