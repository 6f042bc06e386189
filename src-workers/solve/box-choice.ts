import { setsGridOptions } from '@shared/model/problem'
import { needsOneGrid } from '@shared/model/requirements'
import { ringSeconds } from '@workers/discretisation/cost'
import type { PreparedProblem } from '@workers/problem/prepared-problem'

/** Rings that take less than this many seconds are kept, since moving or turning a body then costs nothing. */
const QUICK = 0.6
/** Otherwise the box must be expected to be this many times as fast. */
const ADVANTAGE = 1.5

/** Whether to solve on one grid in a close box, and not on a ring round each body. The box's code is loaded only if it may be. */
export async function prefersBox(problem: PreparedProblem): Promise<boolean> {
  if (needsOneGrid(problem)) return true
  if (setsGridOptions(problem) || problem.excitation.enclosedSources.length > 0) return false
  const seconds = ringSeconds(problem)
  return seconds > QUICK && ADVANTAGE * (await import('./box-method')).boxSeconds(problem) < seconds
}
