import { senseOf } from '@shared/analyses/optimise/goal'
import type { OptimiseResult } from '@shared/analyses/optimise/optimise'
import { DEFAULT_STEPS, type Goal } from '@shared/analyses/optimise/schema'
import { InputError, inputError, rethrowUnless } from '@shared/input-error'
import {
  descend,
  isMet,
  restored,
  violationOf,
  type DescentProblem,
  type Evaluation,
  type Iterate,
} from '@workers/math/feasible-descent'
import { backwardSolve, cholesky } from '@workers/math/least-distance'
import { DesignRules, unmetIssue, type DesignConstraint } from './design/constraints'
import type { DesignSpace } from './design/design-space'
import type { Objective } from './gradient/objective'
import { variationOf } from './gradient/variation'

/** A search has converged once so many steps together gain less than so many dB. */
const IDLE_STEPS = 4
const LEAST_GAIN = 0.02
/** The search goes on with a higher degree if that changes its best score by more than this many dB, up to the most. */
const GRID_ERROR = 0.1
const MOST_EXTRA_DEGREE = 5
/** The start may be far from the constraints, and each round of restoration moves it only so far. */
const START_ROUNDS = 30
/** A random start lies within this share of each range, which leaves most of them valid. */
const RANDOM_SPREAD = 0.7
const RANDOM_TRIES = 10
/** Redrawing an outline as a spline, and the constraints' own margins, may break one by this share of its limit. */
const REDRAWING = 5e-3

export interface SearchState {
  /** The best design so far. */
  x: Float64Array
  history: number[]
  fraction: number
}

export interface SearchOutcome extends SearchState, Pick<OptimiseResult, 'stoppedBy'> {
  /** Whether the design that was given met the constraints. */
  startsFeasible: boolean
}

/** The parts that each variable moves. Throws an InputError for a parameter that changes nothing. */
export function moversOf(space: DesignSpace, goal: Goal): number[][] {
  const variationsAt = (x: Float64Array): ReturnType<typeof variationOf>[] => {
    const base = space.candidateAt(x)
    return space.neighboursOf(x).map(({ candidate }) => variationOf(goal, base, candidate))
  }
  const atStart = variationsAt(space.start)
  // A formula such as a × b hides one parameter's effect while the other is zero, so a second design is looked at too.
  const elsewhere = variationsAt(
    space.start.map((value, i) => value - 0.01 * Math.sign(value || 1) * (1 + (i % 7) / 7)),
  )
  return atStart.map((first, i) => {
    const both = [first, elsewhere[i]]
    if (both.some(({ moved, changesMaterial, needsSolves }) => moved.length > 0 || changesMaterial || needsSolves))
      return [...new Set(both.flatMap(({ moved }) => moved))]
    const entry = goal.vary.indexOf(space.parameters[i])
    throw inputError(`"${space.names[i]}" changes nothing that this goal depends on`, ['optimise', 'vary', entry])
  })
}

/** Descends from the given design, and then from each random one. It ends early once `report` answers true. */
export async function search(
  space: DesignSpace,
  goal: Goal,
  objective: Objective,
  report: (state: SearchState) => Promise<boolean>,
): Promise<SearchOutcome> {
  const { steps = DEFAULT_STEPS, restarts = 0, seed = 1 } = goal
  const sense = senseOf(goal)
  const rules = new DesignRules(space, goal, moversOf(space, goal))
  const history: number[] = []
  let isStopped = false

  async function evaluate(x: Float64Array): Promise<Evaluation> {
    const { score, gradient } = await objective.evaluate(space, x)
    return { value: sense * score, gradient: async () => (await gradient()).map((slope) => sense * slope) }
  }
  const problem: DescentProblem<DesignConstraint> = {
    metric: space.metric(),
    constraintsAt: (x) => rules.at(x),
    // A design that is no valid scene is a step too far.
    evaluate: (x) => evaluate(x).catch((error: unknown) => (rethrowUnless(InputError, error), null)),
  }
  const broken = rules.at(space.start)?.constraints.filter((constraint) => !isMet(constraint)) ?? []
  const feasible = restored(problem, space.start, START_ROUNDS)
  if (!feasible) throw inputError('the design cannot be built at the start of its ranges', ['optimise', 'vary'])
  if (!feasible.isFeasible)
    throw new InputError([
      unmetIssue(
        broken,
        feasible.at.constraints.filter((each) => !isMet(each)),
      ),
    ])

  const first = await evaluate(feasible.x)
  let best: Iterate = { x: feasible.x, value: first.value }
  const state = (): SearchState => ({
    x: best.x,
    history,
    fraction: Math.min(1, (history.length - 1) / (steps * (1 + restarts))),
  })
  async function record(iterate: Iterate): Promise<void> {
    if (iterate.value < best.value) best = iterate
    history.push(sense * best.value)
    isStopped = await report(state())
  }

  /** Gives the steps that are left. */
  async function descendFrom(x: Float64Array, evaluation: Evaluation, allowed: number): Promise<number> {
    const values = [evaluation.value]
    for await (const iterate of descend(problem, x, evaluation)) {
      values.push(iterate.value)
      await record(iterate)
      const isIdle = values.length > IDLE_STEPS && values[values.length - 1 - IDLE_STEPS] - iterate.value < LEAST_GAIN
      if (isStopped || isIdle || values.length > allowed) break
    }
    return allowed + 1 - values.length
  }

  await record(best)
  let left = isStopped ? steps : await descendFrom(best.x, first, steps)
  const random = randomStarts(problem, seed)
  for (let restart = 0; restart < restarts && !isStopped; restart++) {
    const x = random()
    const evaluation = x && (await problem.evaluate(x))
    if (!x || !evaluation) continue
    const before = best
    const own = await descendFrom(x, evaluation, steps)
    if (best !== before) left = own
  }
  // In a deep null the search would otherwise fit the design to the error of its grids.
  while (!isStopped && left > 0 && objective.extraDegree < MOST_EXTRA_DEGREE) {
    objective.extraDegree += 2
    const finer = await problem.evaluate(best.x)
    if (!finer || Math.abs(finer.value - best.value) < GRID_ERROR) {
      objective.extraDegree -= 2
      break
    }
    best = { x: best.x, value: finer.value }
    left = await descendFrom(best.x, finer, left)
  }
  const stoppedBy = isStopped ? 'request' : left > 0 ? 'convergence' : 'steps'
  return { ...state(), stoppedBy, startsFeasible: broken.every((constraint) => violationOf(constraint) < REDRAWING) }
}

/** Gives feasible designs that are smooth in the metric, or null if it finds none. The numbers are Park and Miller's. */
function randomStarts(problem: DescentProblem, seed: number): () => Float64Array | null {
  const modulus = 2 ** 31 - 1
  const { metric } = problem
  const lower = cholesky(metric.length, (i, j) => metric[i][j])
  let state = 1 + (seed % (modulus - 1))
  const next = (): number => (2 * (state = (48271 * state) % modulus)) / modulus - 1
  // The first numbers from a small seed are all close to −1.
  for (let i = 0; i < 3; i++) next()
  return () => {
    for (let tries = 0; tries < RANDOM_TRIES; tries++) {
      const noise = backwardSolve(lower, Float64Array.from(metric, next))
      const x = noise.map((value) => RANDOM_SPREAD * Math.min(1, Math.max(-1, value)))
      const found = restored(problem, x, START_ROUNDS)
      if (found?.isFeasible) return found.x
    }
    return null
  }
}
