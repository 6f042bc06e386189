import { InputError, type Issue } from '@shared/input-error'
import type { Pulse, PulseEvent } from '@shared/analyses/pulse/pulse'
import type { SolveResult } from '@shared/results/result'
import type { Scene } from '@shared/document/schema'
import type {
  AngularFunction,
  FieldMap,
  FieldWindow,
  GridView,
  PreviewOutcome,
  Progress,
  PulseOutcome,
  SolveOptions,
  SolveOutcome,
  SolverApi,
  StudyOutcome,
  SweepOutcome,
  VerifyOutcome,
} from '@shared/solver-api'
import type { Study, StudyProgress } from '@shared/analyses/study/study'
import type { Sweep, SweepPoint } from '@shared/analyses/sweep/sweep'
import { angularFunctions } from './boundary/angular-functions'
import { outgoingWave } from './coupling/placed-scatterer'
import { evenAngles } from './fields/far-field'
import { fieldMap } from './fields/field-map'
import { gridView } from './fields/grid-view'
import { WorkerPool } from './runtime/worker-pool'
import type { Answer } from './refinement/converge'
import { solveAsAsked } from './solve/methods'
import { previewGrids } from './solve/preview'
import { poseProblem, type PreparedProblem } from './problem/prepare'
import { report } from './solve/report'
import { ProgressTracker } from './runtime/progress-tracker'
import { verify } from './solve/verify'
import { FactorisationCache } from './solve/factorisation-cache'

interface Solved {
  problem: PreparedProblem
  answer: Answer
  result: SolveResult
}

/** Solves scenes one after another, and keeps the last for its grids and fields. */
export class Solver implements SolverApi {
  private readonly cache: FactorisationCache
  private last?: Solved

  constructor(private readonly pool = new WorkerPool()) {
    this.cache = new FactorisationCache(pool)
  }

  solve(scene: Scene, options: SolveOptions = {}, onProgress?: (progress: Progress) => void): Promise<SolveOutcome> {
    return orIssues(async () => {
      const tracker = new ProgressTracker(onProgress)
      const problem = poseProblem(scene)
      const answer = await solveAsAsked(problem, { tracker, cache: this.cache })
      this.last = { problem, answer, result: report(problem, answer, options, tracker) }
      return { result: this.last.result }
    })
  }

  sweep(
    scene: Scene,
    sweep: Sweep,
    onPoints: (points: SweepPoint[]) => unknown,
    indices?: number[],
  ): Promise<SweepOutcome> {
    return orIssues(async () => {
      const started = performance.now()
      const { runSweep } = await import('./analyses/sweep/run')
      await runSweep(scene, sweep, indices, { pool: this.pool, cache: this.cache }, onPoints)
      return { seconds: (performance.now() - started) / 1000 }
    })
  }

  study(scene: Scene, study: Study, onRow?: (progress: StudyProgress) => unknown): Promise<StudyOutcome> {
    return orIssues(async () => {
      const { runStudy } = await import('./analyses/study/run')
      return { result: await runStudy(scene, study, this.cache, onRow) }
    })
  }

  pulse(scene: Scene, pulse: Pulse, onEvent?: (event: PulseEvent) => unknown): Promise<PulseOutcome> {
    return orIssues(async () => {
      const { runPulse } = await import('./analyses/pulse/run')
      return { result: await runPulse(scene, pulse, { pool: this.pool, cache: this.cache }, onEvent) }
    })
  }

  previewGrids(scene: Scene): Promise<PreviewOutcome> {
    return orIssues(async () => ({ previews: await previewGrids(poseProblem(scene), this.cache) }))
  }

  grids(): GridView[] {
    return this.solved().answer.obstacles.map(({ scatterer, frame }) => gridView(scatterer.reader.picture(), frame))
  }

  angularFunctions(obstacle: number): AngularFunction[] {
    const obstacle = this.solved().answer.obstacles.at(obstacle)
    if (!obstacle) return []
    const angles = evenAngles(360 * Math.ceil(obstacle.scatterer.order / 60))
    return angularFunctions(outgoingWave(obstacle, obstacle.modes), obstacle.scatterer.boundary, angles)
  }

  fieldMap(window: FieldWindow): FieldMap {
    const { problem, answer } = this.solved()
    return fieldMap(window, answer.field, problem.incident, problem.bodies)
  }

  verify(onProgress?: (progress: Progress) => void): Promise<VerifyOutcome> {
    const { problem, answer, result } = this.solved()
    const context = { tracker: new ProgressTracker(onProgress), cache: this.cache }
    return orIssues(async () => ({ verification: await verify(problem, answer, result.farField.angles, context) }))
  }

  private solved(): Solved {
    if (!this.last) throw new Error('No scene has been solved yet.')
    return this.last
  }
}

/** An error's class does not cross a worker boundary, so bad input is returned as data. */
async function orIssues<T>(work: () => Promise<T>): Promise<T | { issues: Issue[] }> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues }
    throw error
  }
}
