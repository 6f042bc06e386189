import { InputError } from '../../src-shared/input-error'
import { farFieldDifference, type Method, type Verification } from '../../src-shared/result'
import { hasOnlyCircles } from '../../src-shared/scene/quantities'
import { farFieldAt } from '../fields/far-field'
import type { Answer } from './converge'
import { only, solveBy, type Means } from './methods'
import type { ScatteringProblem } from './problem'

/** The reference's tolerance over the result's. The series costs little more for more digits. */
const MARGINS: Record<Method, number> = { multipole: 1e-3, 'boundary-integral': 0.1, 'finite-difference': 0.1 }
const TIGHTEST = 1e-10
/** The true error is never to be above this many estimates. */
const ESTIMATE_FACTOR = 3

/** Compares an answer with the best method that did not give it. */
export async function verify(
  problem: ScatteringProblem,
  answer: Answer,
  angles: number[],
  means: Means,
): Promise<Verification> {
  const { scene, tolerance } = problem
  const other = answer.method === 'boundary-integral' ? 'finite-difference' : 'boundary-integral'
  const obstacles = scene.obstacles.map((obstacle) => ({ ...obstacle, grid: undefined }))
  const plain = { ...scene, obstacles, probes: [], solver: {} }
  const by = (method: Method): Promise<Answer> =>
    solveBy(method, { ...problem, scene: plain, tolerance: Math.max(TIGHTEST, MARGINS[method] * tolerance) }, means)
  const series =
    hasOnlyCircles(scene) && answer.method !== 'multipole'
      ? await by('multipole').catch((error: unknown) => only(InputError, error))
      : null
  const reference = series && !(series instanceof InputError) ? series : await by(other)
  const errorEstimate = reference.errorEstimate ?? Infinity
  const difference = farFieldDifference(answer.farField, reference.farField)
  return {
    method: reference.method,
    farField: farFieldAt(reference.field, angles),
    errorEstimate,
    difference,
    agrees: difference <= ESTIMATE_FACTOR * (errorEstimate + (answer.errorEstimate ?? tolerance)),
  }
}
