import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { HarmonicRefinement } from '@workers/refinement/converge'
import { gridlessPass } from '@workers/refinement/pass'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import { solutions } from './solve'
import { unresolvedShare } from './surface-wave'
import { roundOffError, type Wall } from './wall'
import { wallProblemOf } from './wall-problem'

/** The accuracy that each pass aims at, in tolerances. */
const MARGINS = [0.5, 0.08, 1e-2, 1e-3, 1e-4]
/** No mesh aims at a larger error than this: it would save no time, and its difference from the next would say little. */
const LOOSEST = 1e-3
const TIGHTEST = 1e-13

/** Each mesh grows out of the one before, so the resolutions must be solved in order. */
export function boundaryIntegralMethod(problem: PreparedProblem, tracker: ProgressTracker): HarmonicRefinement<number> {
  const posed = wallProblemOf(problem, problem.incident)
  const worst = (error: (wall: Wall) => number): number => Math.max(0, ...posed.walls.map(error))
  const [unseenError] = [
    { error: worst(roundOffError), cause: 'round-off blurs the tip of a corner' },
    { error: worst(unresolvedShare), cause: 'a nearly soft wall carries a surface wave too short to resolve' },
  ].sort((a, b) => b.error - a.error)
  const goal = Math.min(LOOSEST, Math.max(problem.tolerance, unseenError.error))
  const accuracies = MARGINS.map((margin) => Math.max(TIGHTEST, margin * goal))
  const fields = solutions(posed, accuracies, tracker)
  return {
    method: 'boundary-integral',
    series: [accuracies],
    solveAt() {
      const next = fields.next()
      tracker.enter('fields')
      return next.done ? null : { ...gridlessPass(problem, next.value), unseenError }
    },
  }
}
