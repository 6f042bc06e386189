import { orIssues } from '@shared/input-error'
import { requireCapability } from '@shared/model/capabilities'
import type { SolveResult } from '@shared/results/result'
import type {
  AngularFunction,
  FieldMap,
  FieldWindow,
  GridView,
  Progress,
  SolutionApi,
  VerifyOutcome,
} from '@shared/solver-api'
import { angularFunctions } from '@workers/boundary/angular-functions'
import { outgoingWave } from '@workers/coupling/placed-scatterer'
import { evenAngles } from '@workers/fields/far-field'
import { fieldMap } from '@workers/fields/field-map'
import { gridView } from '@workers/fields/grid-view'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { Answer } from '@workers/refinement/converge'
import { byObstacle } from '@workers/refinement/pass'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from './factorisation-cache'
import { verify } from './verify'
import { withSolidsMarked } from '@workers/fields/solid-pixels'

/** A solved problem, which answers for its grids and fields for as long as it is held. */
export class Solution implements SolutionApi {
  constructor(
    private readonly problem: PreparedProblem,
    private readonly answer: Answer,
    readonly result: SolveResult,
    private readonly cache: FactorisationCache,
  ) {}

  grids(): GridView[] {
    if (this.answer.sharedGrids) return byObstacle(this.answer.sharedGrids).map(({ view }) => view())
    return this.answer.obstacles.map(({ scatterer, frame }) => gridView(scatterer.reader.picture(), frame))
  }

  angularFunctions(obstacle: number): AngularFunction[] {
    const wave = this.answer.obstacles.at(obstacle)
    if (!wave) return []
    const angles = evenAngles(360 * Math.ceil(wave.scatterer.highestMode / 60))
    return angularFunctions(outgoingWave(wave, wave.modes), wave.scatterer.boundary, angles)
  }

  fieldMap(window: FieldWindow): FieldMap {
    const { problem, answer } = this
    return withSolidsMarked(fieldMap(window, answer.field, problem.incident, problem.bodies), problem)
  }

  verify(onProgress?: (progress: Progress) => void): Promise<VerifyOutcome> {
    const { problem, answer, result, cache } = this
    const context = { tracker: new ProgressTracker(onProgress), cache }
    return orIssues(async () => {
      requireCapability('verify', problem)
      return { verification: await verify(problem, answer, result.farField.angles, context) }
    })
  }
}
