import { backwardSolve, cholesky, dot, forwardSolve, nearestFeasible, type LinearConstraint } from './least-distance'

/** A constraint at one point. It holds where its value is at least zero, or is zero. Values are of order one. */
export interface Constraint {
  value: number
  isEquality?: boolean
}

export interface ConstraintsAt<Each extends Constraint = Constraint> {
  constraints: Each[]
  /** The gradient of each. */
  rows(): Float64Array[]
}

export interface Evaluation {
  value: number
  gradient(): Promise<Float64Array>
}

/** Each variable lies from −1 to 1. The objective is costly and the constraints are cheap. Both are null where x is not valid. */
export interface DescentProblem<Each extends Constraint = Constraint> {
  /** The rows of a positive definite matrix that measures a step. */
  metric: Float64Array[]
  constraintsAt(x: Float64Array): ConstraintsAt<Each> | null
  evaluate(x: Float64Array): Promise<Evaluation | null>
}

export interface Iterate {
  x: Float64Array
  value: number
}

const FEASIBLE = 1e-6
/** The most that any variable moves in the first step, and in a later one. */
const FIRST_STEP = 0.3
const LONGEST_STEP = 0.6
const MOST_BACKTRACKS = 5
const SUFFICIENT_DECREASE = 1e-4
/** Powell's share of the old curvature that an update must keep. */
const DAMPING = 0.2
/** Restoration gives up after so many rounds that leave more than this share of the worst violation. */
const MOST_STALLS = 3
const LEAST_PROGRESS = 0.99
const MOST_STIFFENING = 1.5

export const violationOf = ({ value, isEquality }: Constraint): number => (isEquality ? Math.abs(value) : -value)
export const isMet = (constraint: Constraint): boolean => violationOf(constraint) <= FEASIBLE

const worstOf = ({ constraints }: ConstraintsAt): number =>
  constraints.reduce((most, constraint) => Math.max(most, violationOf(constraint)), 0)
const largest = (vector: Float64Array): number => vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
const factored = (matrix: Float64Array[]): Float64Array[] => cholesky(matrix.length, (i, j) => matrix[i][j])
const product = (matrix: Float64Array[], x: Float64Array): Float64Array => x.map((_, i) => dot(matrix[i], x))
const scaledMatrix = (matrix: Float64Array[], factor: number): Float64Array[] =>
  matrix.map((row) => row.map((entry) => factor * entry))
const moved = (x: Float64Array, step: Float64Array, length: number): Float64Array =>
  x.map((value, i) => Math.min(1, Math.max(-1, value + length * step[i])))

/** Makes g·p + ½pᵀLLᵀp least, within the bounds and the linearised constraints. */
function modelStep(lower: Float64Array[], gradient: Float64Array, x: Float64Array, at: ConstraintsAt): Float64Array {
  const linear = at.rows().map((row, i): LinearConstraint => {
    const { value, isEquality } = at.constraints[i]
    return {
      row: forwardSolve(lower, row),
      least: isEquality || value > 0 || value < -FEASIBLE ? -value : 0,
      isEquality,
    }
  })
  x.forEach((value, i) => {
    const unit = x.map((_, j) => Number(i === j))
    const row = forwardSolve(lower, unit)
    linear.push({ row, least: -1 - value }, { row: row.map((entry) => -entry), least: value - 1 })
  })
  const free = forwardSolve(lower, gradient).map((entry) => -entry)
  return backwardSolve(lower, nearestFeasible(free, linear))
}

/** Newton's method toward the nearest point that meets the constraints. It gives the last valid point that it reached. */
export function restored<Each extends Constraint>(
  problem: DescentProblem<Each>,
  start: Float64Array,
  rounds: number,
): { x: Float64Array; at: ConstraintsAt<Each>; isFeasible: boolean } | null {
  const lower = factored(problem.metric)
  let x = start
  let at = problem.constraintsAt(x)
  let stalls = 0
  for (let round = 0; at; round++) {
    const isFeasible = at.constraints.every(isMet)
    if (isFeasible || round === rounds) return { x, at, isFeasible }
    const step = modelStep(lower, new Float64Array(x.length), x, at)
    const next = moved(x, step, Math.min(1, FIRST_STEP / largest(step)))
    const there = problem.constraintsAt(next)
    // Constraints that contradict each other bring the steps to a halt.
    if (!there || (worstOf(there) > LEAST_PROGRESS * worstOf(at) && ++stalls > MOST_STALLS))
      return { x, at, isFeasible }
    x = next
    at = there
  }
  return null
}

/** A trial point is given this many rounds of restoration. Newton's method needs two or three where it works at all. */
const TRIAL_ROUNDS = 6

/**
 * Sequential quadratic programming with Powell's damped BFGS matrix, from a feasible point. Each trial is brought back
 * onto the constraints before it is evaluated, so every iterate is feasible and better than the last. It yields each, and
 * ends when no step gains.
 */
export async function* descend(
  problem: DescentProblem,
  start: Float64Array,
  first: Evaluation,
): AsyncGenerator<Iterate, void> {
  const { metric } = problem
  const metricFactor = factored(metric)
  let x = start
  let { value } = first
  let gradient = await first.gradient()
  let at = problem.constraintsAt(x)
  let hessian: Float64Array[] | null = null

  /** The metric, scaled so that the step which the constraints allow is of the first length. */
  function firstHessian(here: ConstraintsAt): Float64Array[] | null {
    const free = largest(backwardSolve(metricFactor, forwardSolve(metricFactor, gradient)))
    if (!(free > 0)) return null
    const plain = scaledMatrix(metric, free / FIRST_STEP)
    const allowed = largest(modelStep(factored(plain), gradient, x, here))
    return scaledMatrix(plain, Math.min(1, Math.max(0.05, allowed / FIRST_STEP)))
  }

  async function lineSearch(step: Float64Array): Promise<(Evaluation & Iterate & { at: ConstraintsAt }) | null> {
    const slope = dot(gradient, step)
    let length = Math.min(1, LONGEST_STEP / largest(step))
    for (let tries = 0; slope < 0 && tries < MOST_BACKTRACKS && length * largest(step) > FEASIBLE; tries++) {
      const trial = restored(problem, moved(x, step, length), TRIAL_ROUNDS)
      const found = trial?.isFeasible ? await problem.evaluate(trial.x) : null
      if (trial && found && found.value < value + SUFFICIENT_DECREASE * length * slope) return { ...found, ...trial }
      // The least of the parabola through what is known.
      const share = found ? (-slope * length) / (2 * (found.value - value - slope * length)) : 0.4
      length *= Math.min(0.5, Math.max(0.15, share || 0))
    }
    return null
  }

  while (at) {
    const model: Float64Array[] | null = hessian ?? firstHessian(at)
    const next = model && (await lineSearch(modelStep(factored(model), gradient, x, at)))
    if (!model || !next) {
      if (!hessian) return
      hessian = null
      continue
    }
    yield next
    const nextGradient = await next.gradient()
    const step = next.x.map((entry, i) => entry - x[i])
    const change = nextGradient.map((entry, i) => entry - gradient[i])
    // A model that was too flat along the step is likely to be so in the directions that no step has tried.
    const stiffening = dot(step, change) / dot(step, product(model, step))
    hessian = updated(
      scaledMatrix(model, Math.max(1, Math.min(hessian ? MOST_STIFFENING : Infinity, stiffening))),
      step,
      change,
    )
    gradient = nextGradient
    ;({ x, value, at } = next)
  }
}

function updated(hessian: Float64Array[], step: Float64Array, change: Float64Array): Float64Array[] {
  const expected = product(hessian, step)
  const before = dot(step, expected)
  const seen = dot(step, change)
  const share = seen >= DAMPING * before ? 1 : ((1 - DAMPING) * before) / (before - seen)
  const damped = change.map((entry, i) => share * entry + (1 - share) * expected[i])
  const after = dot(step, damped)
  return hessian.map((row, i) =>
    row.map((entry, j) => entry + (damped[i] * damped[j]) / after - (expected[i] * expected[j]) / before),
  )
}
