import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { benchmarkKernels } from './kernels'
import { SCENES } from './scenes'
import { printStages, solveAfresh } from './stages'
import { printSurvey } from './survey'
import { printTable } from './table'

const { values } = parseArgs({ options: { solve: { type: 'string' }, survey: { type: 'string' } } })

if (values.solve) {
  console.log(JSON.stringify(await solveAfresh(SCENES[values.solve])))
} else if (values.survey) {
  await printSurvey(Number(values.survey))
} else {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`)
  await printStages()
  const rates = benchmarkKernels()
  printTable(
    'Dense kernels',
    ['kernel', 'size', 'GFlop/s', 'times plain JavaScript'],
    rates.map(({ name, size, gigaflops }) => [
      name,
      String(size),
      gigaflops.toFixed(1),
      (gigaflops / rates[0].gigaflops).toFixed(1),
    ]),
  )
}
