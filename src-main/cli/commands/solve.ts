import { InputError } from '../../../src-shared/input-error'
import { LIMITS } from '../../../src-shared/limits'
import type { SolveResult } from '../../../src-shared/result'
import { parseScene } from '../../../src-shared/scene/parse'
import type { Scene } from '../../../src-shared/scene/schema'
import type { SolveOptions } from '../../../src-shared/solver-api'
import { Solver } from '../../../src-workers/solve/solver'
import { readInput } from '../../files/read-input'
import { wholeNumberOption } from '../arguments'
import { EXIT, type Arguments, type ExitStatus } from '../command'
import { summarise } from '../summary'
import { print, printError, withProgress } from '../terminal'
import { createThreadPool } from '../thread-pool'

export async function run(args: Arguments): Promise<ExitStatus> {
  const angles = wholeNumberOption(args, 'angles', 1, LIMITS.angles)
  const scene = parseScene(readInput(args.operands[0]))
  const result = await solve(scene, { angles })

  // Printed before any file is written, so that a failed write does not lose the result.
  print(args.options.has('json') ? JSON.stringify(result) : summarise(scene, result))
  for (const warning of result.warnings) printError(`warning: ${warning}`)
  const folder = args.options.get('out')
  if (folder) await (await import('../result-files')).writeResultFiles(folder, result)

  const countsWereFixed = result.errorEstimate === null
  return result.converged || countsWereFixed ? EXIT.done : EXIT.missedTolerance
}

async function solve(scene: Scene, options: SolveOptions): Promise<SolveResult> {
  const pool = createThreadPool()
  try {
    const outcome = await withProgress((onProgress) => new Solver(pool).solve(scene, options, onProgress))
    if ('problems' in outcome) throw new InputError(outcome.problems)
    return outcome.result
  } finally {
    pool.dispose()
  }
}
