import { plainScene } from '@shared/model/requirements'
import { setsGridOptions } from '@shared/model/problem'
import { ringSeconds } from '@workers/discretisation/cost'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { BoxSizes } from './plan/sizes'
import { physicsOf } from './system'

/** Rings that take less than this many seconds are kept, since moving or turning a body then costs nothing. */
const QUICK = 0.6
/** Otherwise the box must be expected to be this many times as fast. */
const ADVANTAGE = 1.5

/** Whether the rings cannot take a problem, or the user asked for the box. */
export const needsBox = (problem: PreparedProblem): boolean =>
  problem.settings.boundary?.type === 'pml' || plainScene('a ring')(problem).length > 0

/** Whether to solve on one grid in a close box, and not on a ring of its own round each body. */
export function prefersBox(problem: PreparedProblem): boolean {
  if (needsBox(problem)) return true
  if (setsGridOptions(problem) || problem.excitation.enclosedSources.length > 0) return false
  const seconds = ringSeconds(problem)
  return seconds > QUICK && ADVANTAGE * new BoxSizes(physicsOf(problem), problem).cost().seconds < seconds
}
