import { InputError, inputError } from '@shared/input-error'
import type { FarField } from '@shared/results/result'
import type { StudyResult } from '@shared/analyses/study/study'
import { evenAngles, farFieldAt, quadratureAngles } from '@workers/fields/far-field'
import { only } from '@workers/solve/methods'
import type { ScatteringProblem } from '@workers/problem/prepare'
import { Tracker } from '@workers/runtime/progress-tracker'
import { referenceFor, type Reference } from '@workers/solve/verify'
import type { Workshop } from '@workers/solve/factorisation-cache'

export type Yardstick = StudyResult['reference'] & { farField: FarField }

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

export async function yardstickFor(problem: ScatteringProblem, workshop: Workshop): Promise<Yardstick> {
  const { method, field, errorEstimate } = await bestReference(problem, workshop)
  const angles = evenAngles(ANGLE_FACTOR * quadratureAngles(problem.bodies, problem.wavenumber))
  return { method, name: NAMES[method], errorEstimate, farField: farFieldAt(field, angles) }
}

async function bestReference(problem: ScatteringProblem, workshop: Workshop): Promise<Reference> {
  const means = { workshop, tracker: new Tracker() }
  const tightest = Math.min(TOLERANCES[0], problem.tolerance / 10)
  const attempts = [
    ['finite-difference', tightest],
    ['finite-difference', TOLERANCES[1]],
    // The last resort is the method under study itself.
    ['boundary-integral', Math.min(TOLERANCES[1], problem.tolerance) / 10],
  ] as const
  let cause = ''
  for (const [excluded, tolerance] of attempts) {
    const found = await referenceFor({ ...problem, tolerance }, excluded, means).catch((error: unknown) =>
      only(InputError, error),
    )
    if (!(found instanceof InputError)) return found
    cause = found.problems[0].message
  }
  throw inputError(`no reference can be computed for this scene: ${cause}`)
}
