import { InputError } from '@shared/input-error'
import { farFieldDifference } from '@shared/results/result'
import { magnitudeDifference } from '@shared/analyses/study/errors'
import type { StudyRow } from '@shared/analyses/study/study'
import { couple } from '@workers/coupling/couple'
import type { PlacedScatterer } from '@workers/coupling/placed-scatterer'
import { farFieldAt } from '@workers/fields/far-field'
import { CoupledField } from '@workers/fields/grid-field'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { drivingWave, incidentWave } from '@workers/waves/incident'
import { rethrowUnless } from '@workers/solve/methods'
import type { PreparedProblem } from '@workers/problem/prepare'
import { refusalOf } from '@workers/discretisation/scheme'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import type { Trial } from './design'
import type { ReferenceFarField } from './reference'

/** Below this, round-off in the grids' own equations shows. */
const LEAST_ERROR = 1e-12
/** A residual of this share of the error would be a part of what was measured. */
const TELLING_RESIDUAL = 0.3

/** Solves one trial. A grid that folds or is past a limit gives a failed row. */
export async function measure(
  trial: Trial,
  { scene, wavenumber }: PreparedProblem,
  reference: ReferenceFarField,
  cache: FactorisationCache,
): Promise<StudyRow> {
  const { setting } = trial
  const failed = (failure: string): StudyRow => ({ x: trial.x ?? null, setting, failure })
  const tracker = new ProgressTracker()
  const floor = Math.max(LEAST_ERROR, reference.errorEstimate)
  const accuracy = Math.min(1e-8, floor / 10)
  try {
    cache.startSolve()
    const obstacles = await cache.build(trial.specs(accuracy), tracker)
    const { exchange, inverse } = cache.coupling(obstacles, wavenumber, accuracy)
    const options = { iteration: 'gmres', inverse, planeWaves: 0, onProgress: () => undefined } as const
    const field = new CoupledField(
      couple(exchange, drivingWave(scene.source, wavenumber), options),
      incidentWave(scene.source, wavenumber),
    )
    const farField = farFieldAt(field, reference.farField.angles)
    const error = farFieldDifference(farField, reference.farField)
    if (!Number.isFinite(error)) return failed('the equations have no finite solution')
    if (field.residual > Math.max(100 * floor, TELLING_RESIDUAL * error))
      return failed(`the equations were solved only to ${field.residual.toExponential(1)}`)
    return {
      x: trial.x ?? field.unknowns,
      setting,
      error,
      magnitudeError: magnitudeDifference(farField, reference.farField),
      order: null,
      belowReference: error < floor,
      cells: obstacles.reduce((sum, obstacle) => sum + cellsOf(obstacle), 0),
      unknowns: field.unknowns,
      seconds: tracker.seconds,
    }
  } catch (error) {
    const refusal = error instanceof GridFailure ? refusalOf(scene, error) : rethrowUnless(InputError, error)
    return failed(refusal.issues[0].message)
  }
}

function cellsOf({ scatterer }: PlacedScatterer): number {
  const { central, patches } = scatterer.reader.picture().figures
  return central ? central.rays * (central.rings - 1) : patches
}
