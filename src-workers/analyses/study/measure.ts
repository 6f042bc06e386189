import { magnitudeDifference } from '@shared/analyses/study/errors'
import type { StudyRow } from '@shared/analyses/study/study'
import { InputError, rethrowUnless } from '@shared/input-error'
import { farFieldDifference } from '@shared/results/result'
import { asRefusal } from '@workers/discretisation/scheme'
import { farFieldAt } from '@workers/fields/far-field'
import type { ScattererWave } from '@workers/fields/grid-field'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { solveAt } from '@workers/solve/solve-at'
import type { Trial } from './design'
import { withSettings } from './grids'
import type { ReferenceFarField } from './reference'

/** Below this, round-off in the grids' own equations shows. */
const LEAST_ERROR = 1e-12
/** A residual of this share of the error would be a part of what was measured. */
const TELLING_RESIDUAL = 0.3

/** Solves one trial. A grid that folds or is past a limit gives a failed row. */
export async function measure(
  trial: Trial,
  problem: PreparedProblem,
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
    const grids = { specs: trial.specs(accuracy), accuracy, unseenError: { error: 0, cause: '' } }
    const { field, obstacles } = await solveAt(withSettings(problem, { coupling: 'gmres' }), grids, { cache, tracker })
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
    const refusal = rethrowUnless(InputError, asRefusal(problem, error))
    return failed(refusal.issues[0].message)
  }
}

function cellsOf({ scatterer }: ScattererWave): number {
  const { central, patches } = scatterer.reader.picture().figures
  return central ? central.rays * (central.rings - 1) : patches
}
