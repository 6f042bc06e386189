import { InputError } from '@shared/input-error'
import { farFieldDifference, type Method, type Verification } from '@shared/results/result'
import { hasOnlyCircles, isRevolved } from '@shared/document/quantities'
import { farFieldAt } from '@workers/fields/far-field'
import { radiatedField } from '@workers/waves/radiated-field'
import type { ScatteredField } from '@workers/waves/scattered-field'
import type { Answer } from '@workers/refinement/converge'
import { roundOffOf } from '@workers/refinement/estimate'
import { rethrowUnless, solveBy, type SolveContext } from './methods'
import type { PreparedProblem } from '@workers/problem/prepare'

/** The reference's tolerance over the result's. The series costs little more for more digits. */
const MARGINS: Record<Method, number> = {
  multipole: 1e-3,
  'boundary-integral': 0.1,
  'finite-difference': 0.1,
  'time-domain': 0.1,
}
const TIGHTEST = 1e-10
/** The true error is never to be above this many estimates. */
const ESTIMATE_FACTOR = 3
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
  const { scene, tolerance, wavenumber } = problem
  if (scene.source.type === 'enclosed') {
    return {
      method: 'exact',
      field: radiatedField(scene.source.positions, wavenumber, isRevolved(scene)),
      errorEstimate: roundOffOf(problem).error,
    }
  }
  const obstacles = scene.obstacles.map((obstacle) => ({ ...obstacle, grid: undefined }))
  const plain = { ...scene, obstacles, probes: [], solver: {} }
  async function by(method: Method): Promise<Reference> {
    const strict = { ...problem, scene: plain, tolerance: Math.max(TIGHTEST, MARGINS[method] * tolerance) }
    const { field, errorEstimate } = await solveBy(method, strict, context)
    return { method, field, errorEstimate: errorEstimate ?? Infinity }
  }
  if (hasOnlyCircles(scene) && tested !== 'multipole') {
    const series = await by('multipole').catch((error: unknown) => rethrowUnless(InputError, error))
    if (!(series instanceof InputError)) return series
  }
  return by(
    tested === 'boundary-integral' || (tested === 'multipole' && isRevolved(scene))
      ? 'finite-difference'
      : 'boundary-integral',
  )
}

export async function verify(
  problem: PreparedProblem,
  answer: Answer,
  angles: number[],
  context: SolveContext,
): Promise<Verification> {
  const { method, field, errorEstimate } = await referenceFor(problem, answer.method, context)
  const difference = farFieldDifference(answer.farField, farFieldAt(field, answer.farField.angles))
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
