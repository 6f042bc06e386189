import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { useFastestKernels } from '@main/cli/kernels'
import { printFactorisations } from './factorisations'
import { printGradientCost } from './gradient'
import { printGridSurvey, printGridTimes } from './grids'
import { printKSpace, printPulseCost, printTransforms } from './k-space'
import { benchmarkKernels } from './kernels'
import { printMemory } from './memory'
import { printRatios } from './ratios'
import { SCENES } from './scenes'
import { printGrowth, printStages, solveAfresh } from './stages'
import { printSurvey } from './survey'
import { printTable } from './table'

useFastestKernels()

const text = { type: 'string' } as const
const { values, positionals } = parseArgs({
  options: {
    solve: text,
    pulse: text,
    survey: text,
    'grid-survey': text,
    scenes: text,
    only: text,
    memory: { type: 'boolean' },
    marching: { type: 'boolean' },
  },
  allowPositionals: true,
})

function printKernels(): void {
  const rates = benchmarkKernels()
  const rows = rates.map(({ name, size, gigaflops }) => [
    name,
    String(size),
    gigaflops.toFixed(1),
    (gigaflops / rates[0].gigaflops).toFixed(1),
  ])
  printTable('Dense kernels', ['kernel', 'size', 'GFlop/s', 'times plain JavaScript'], rows)
}

const PARTS: Record<string, () => unknown> = {
  // First, while this process is small: on Linux a child's peak memory starts from its parent's.
  growth: printGrowth,
  stages: printStages,
  ratios: () => printRatios(positionals.at(0), positionals.at(1)),
  kernels: printKernels,
  factorisations: printFactorisations,
  grids: printGridTimes,
  transforms: printTransforms,
  'k-space': printKSpace,
  gradient: printGradientCost,
}

if (values.pulse) await printPulseCost(values.pulse)
else if (values.solve) {
  const result = await solveAfresh(SCENES[values.solve])
  console.log(JSON.stringify({ ...result, megabytes: process.resourceUsage().maxRSS / 1024 }))
} else {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`)
  if (values.memory) await printMemory(positionals.length > 0 ? Number(positionals[0]) : undefined)
  else if (values['grid-survey']) printGridSurvey(Number(values['grid-survey']))
  else if (values.survey)
    await printSurvey(Number(values.survey), values.scenes ?? (values.marching ? 'marching' : 'outlines'))
  else for (const [name, print] of Object.entries(PARTS)) if (values.only?.includes(name) ?? true) await print()
}
