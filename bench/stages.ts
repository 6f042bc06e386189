import { execFileSync } from 'node:child_process'
import { withSolver } from '@main/cli/thread-pool'
import { STAGES, type SolveResult } from '@shared/results/result'
import type { Scene } from '@shared/document/schema'
import { GROWING, TYPICAL } from './scenes'
import { printTable } from './table'

const RUNS = 5

/** With nothing cached. */
export async function solveAfresh(scene: Scene): Promise<SolveResult> {
  const outcome = await withSolver((solver) => solver.solve(scene))
  if ('issues' in outcome) throw new Error(outcome.issues[0].message)
  return outcome.result
}

function solveInNewProcess(name: string): SolveResult & { megabytes: number } {
  return JSON.parse(
    execFileSync(process.execPath, [process.argv[1], '--solve', name], { encoding: 'utf8', maxBuffer: Infinity }),
  )
}

async function medianRun(run: () => SolveResult | Promise<SolveResult>): Promise<SolveResult> {
  const results: SolveResult[] = []
  for (let i = 0; i < RUNS; i++) results.push(await run())
  return results.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1]
}

export async function printStages(): Promise<void> {
  const milliseconds = (seconds: number): string => (1000 * seconds).toFixed(0)
  const rows: string[][] = []
  for (const [name, scene] of Object.entries(TYPICAL)) {
    const cold = await medianRun(() => solveInNewProcess(name))
    const warm = await medianRun(() => solveAfresh(scene))
    const times = [...STAGES.map((stage) => cold.timings[stage]), cold.seconds, warm.seconds].map(milliseconds)
    rows.push([name, cold.tolerance.toExponential(0), String(cold.unknowns), ...times])
  }
  printTable(
    `Milliseconds by stage in a new process, and the total once the code is compiled; the median of ${RUNS} runs`,
    ['scene', 'tolerance', 'unknowns', ...STAGES, 'total', 'compiled'],
    rows,
  )
}

export function printGrowth(): void {
  const rows = Object.keys(GROWING).map((name) => {
    try {
      const { unknowns, errorEstimate, seconds, megabytes } = solveInNewProcess(name)
      return [name, String(unknowns), errorEstimate?.toExponential(0) ?? '', seconds.toFixed(2), megabytes.toFixed(0)]
    } catch {
      // The process has printed its cause.
      return [name, '', '', 'failed', '']
    }
  })
  printTable(
    'Growth with size, at a tolerance of 1e-4; one run each',
    ['scene', 'unknowns', 'estimate', 'seconds', 'peak MB'],
    rows,
  )
}
