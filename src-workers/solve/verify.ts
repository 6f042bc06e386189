import { InputError } from '@shared/input-error'
import { refusals, takes } from '@shared/model/capabilities'
import { farFieldDifference, type Method, type Verification } from '@shared/results/result'
import { farFieldAt } from '@workers/fields/far-field'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { Answer } from '@workers/refinement/converge'
import { roundOffOf } from '@workers/refinement/estimate'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { ESTIMATE_FACTOR, trySolveBy } from './methods'
import type { SolveContext } from './solve-at'

/** The reference's tolerance over the result's. The series costs little more for more digits. */
const MARGINS: Record<Method, number> = {
  multipole: 1e-3,
  'boundary-integral': 0.1,
  'finite-difference': 0.1,
  'time-domain': 0.1,
}
const SECOND_METHODS: Method[] = ['multipole', 'boundary-integral', 'finite-difference']
const TIGHTEST = 1e-10
/** A reference that may be off by more than a decibel confirms nothing, however rough the result is. */
const ROUGHEST = 0.1

export interface Reference {
  method: Verification['method']
  field: ScatteredField
  errorEstimate: number
}

/** The best answer that does not come from the method `tested`: exact, else by the series, else by another method. */
export async function referenceFor(
  problem: PreparedProblem,
  tested: Method,
  context: SolveContext,
): Promise<Reference> {
  if (takes('exact', problem))
    return { method: 'exact', field: problem.domain.radiatedField(problem), errorEstimate: roundOffOf(problem).error }

  const bodies = problem.bodies.map((body) => ({ ...body, grid: undefined }))
  const plain = { ...problem, bodies, probes: [], settings: {} }
  // The grids come last, so they check only what no other method can.
  const isOnGrids = tested === 'finite-difference' || tested === 'time-domain'
  const others = SECOND_METHODS.filter((method) => method !== tested && !(isOnGrids && method === 'finite-difference'))
  const able = others.filter((method) => takes(method, plain))
  let refusal = new InputError(
    [...refusals('verify', plain), ...refusals(others[others.length - 1], plain)].slice(0, 1),
  )
  for (const method of able) {
    const tolerance = Math.max(TIGHTEST, MARGINS[method] * problem.tolerance)
    const answer = await trySolveBy(method, { ...plain, tolerance }, context)
    if (!(answer instanceof InputError))
      return { method, field: answer.field, errorEstimate: answer.errorEstimate ?? Infinity }
    refusal = answer
  }
  throw refusal
}

export async function verify(
  problem: PreparedProblem,
  answer: Answer,
  angles: number[],
  context: SolveContext,
): Promise<Verification> {
  const { method, field, errorEstimate } = await referenceFor(problem, answer.method, context)
  const difference = farFieldDifference(answer.observables, problem.domain.observe(problem, field))
  return {
    method,
    farField: farFieldAt(field, angles),
    errorEstimate,
    difference,
    agrees: verdictOf(difference, answer.errorEstimate, errorEstimate, problem.tolerance),
  }
}

/** A reference that is less accurate than the result measures its own error more than the result's. */
export function verdictOf(
  difference: number,
  own: number | null,
  reference: number,
  tolerance: number,
): Verification['agrees'] {
  if (!(difference <= ESTIMATE_FACTOR * (reference + (own ?? tolerance)))) return false
  return reference <= Math.min(ROUGHEST, Math.max(own ?? 0, tolerance)) ? true : null
}
