import { wavenumberOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { Answer } from '@workers/refinement/converge'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { solveAsAsked } from '@workers/solve/methods'
import type { SolveContext } from '@workers/solve/solve-at'
import { SpanSolver } from './span-solver'
import { canReduce, fitsModels, sceneAtWavenumber, spansOf, type Interval } from './spans'

/** Besides the one in use, a thread keeps the latest solvers that fit in this. */
const KEPT_BYTES = 300e6

/** The least recently used first. */
const kept = new WeakMap<FactorisationCache, Map<string, SpanSolver>>()

export function spanSolverFor(scene: Scene, interval: Interval, cache: FactorisationCache): SpanSolver {
  const solvers = kept.get(cache) ?? new Map<string, SpanSolver>()
  kept.set(cache, solvers)
  const key = JSON.stringify([interval, sceneAtWavenumber(scene, interval.to)])
  const solver = solvers.get(key) ?? new SpanSolver(scene, interval)
  solvers.delete(key)
  let bytes = [...solvers.values()].reduce((sum, other) => sum + other.bytes, 0)
  for (const [oldest, other] of solvers) {
    if (bytes <= KEPT_BYTES) break
    bytes -= other.bytes
    solvers.delete(oldest)
  }
  solvers.set(key, solver)
  return solver
}

/** Rounding may put the end of a range this far outside its span. */
const SLACK = 1e-10

export const spanHolding = (intervals: Interval[], wavenumber: number): Interval | undefined =>
  intervals.find(({ from, to }) => from * (1 - SLACK) <= wavenumber && wavenumber <= to * (1 + SLACK))

/** By the reduced models of the span that holds the scene's frequency, if one does and they can vouch for it; else directly. */
export async function solveInSpans(
  scene: Scene,
  intervals: Interval[],
  pose: () => PreparedProblem,
  context: SolveContext,
): Promise<{ problem: PreparedProblem; answer: Answer }> {
  const interval = spanHolding(intervals, wavenumberOf(scene.wave))
  const reduced = interval && (await spanSolverFor(scene, interval, context.cache).solve(scene))
  if (reduced) return reduced
  const problem = pose()
  return { problem, answer: await solveAsAsked(problem, context) }
}

/** For a scene whose frequency will go on changing within a range. */
export async function solveInSpectrum(
  scene: Scene,
  problem: PreparedProblem,
  [from, to]: [number, number],
  context: SolveContext,
): Promise<Answer> {
  const interval = canReduce(problem) && spanHolding(spansOf(problem, { from, to }), problem.wavenumber)
  return (await solveInSpans(scene, interval && fitsModels(scene, interval) ? [interval] : [], () => problem, context))
    .answer
}
