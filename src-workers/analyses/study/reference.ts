import type { StudyResult } from '@shared/analyses/study/study'
import { inputError, InputError, rethrowUnless } from '@shared/input-error'
import type { FarField } from '@shared/results/result'
import { evenAngles, farFieldAt, quadratureAngles } from '@workers/fields/far-field'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { referenceFor, type Reference } from '@workers/solve/verify'

export type ReferenceFarField = StudyResult['reference'] & { farField: FarField }

const NAMES: Record<Reference['method'], string> = {
  exact: 'the exact radiating field',
  multipole: 'the multipole series',
  'boundary-integral': 'boundary integrals',
  'time-domain': 'marching',
  'finite-difference': 'finite differences on finer patches',
}

/** Each reference aims well below the tolerance that it is given. The looser is for a scene too large for the tighter. */
const TOLERANCES = [1e-7, 1e-4]
/** |F| has kinks at its nulls, so its integral takes more angles than that of F. */
const ANGLE_FACTOR = 4

export async function referenceFarField(
  problem: PreparedProblem,
  cache: FactorisationCache,
): Promise<ReferenceFarField> {
  const { method, field, errorEstimate } = await bestReference(problem, cache)
  const angles = evenAngles(ANGLE_FACTOR * quadratureAngles(problem.bodies, problem.wavenumber))
  return { method, name: NAMES[method], errorEstimate, farField: farFieldAt(field, angles) }
}

async function bestReference(problem: PreparedProblem, cache: FactorisationCache): Promise<Reference> {
  const context = { cache, tracker: new ProgressTracker() }
  const tightest = Math.min(TOLERANCES[0], problem.tolerance / 10)
  const attempts = [
    ['finite-difference', tightest],
    ['finite-difference', TOLERANCES[1]],
    // The last resort is the method under study itself.
    ['boundary-integral', Math.min(TOLERANCES[1], problem.tolerance) / 10],
  ] as const
  let cause = ''
  for (const [excluded, tolerance] of attempts) {
    const found = await referenceFor({ ...problem, tolerance }, excluded, context).catch((error: unknown) =>
      rethrowUnless(InputError, error),
    )
    if (!(found instanceof InputError)) return found
    cause = found.issues[0].message
  }
  throw inputError(`no reference can be computed for this scene: ${cause}`)
}
