import { InputError, type Problem } from '@shared/input-error'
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
import { poseProblem, type ScatteringProblem } from './problem/prepare'
import { report } from './solve/report'
import { Tracker } from './runtime/progress-tracker'
import { verify } from './solve/verify'
import { Workshop } from './solve/factorisation-cache'

interface Solved {
  problem: ScatteringProblem
  answer: Answer
  result: SolveResult
}

/** Solves scenes one after another, and keeps the last for its grids and fields. */
export class Solver implements SolverApi {
  private readonly workshop: Workshop
  private last?: Solved

  constructor(private readonly pool = new WorkerPool()) {
    this.workshop = new Workshop(pool)
  }

  solve(scene: Scene, options: SolveOptions = {}, onProgress?: (progress: Progress) => void): Promise<SolveOutcome> {
    return orProblems(async () => {
      const tracker = new Tracker(onProgress)
      const problem = poseProblem(scene)
      const answer = await solveAsAsked(problem, { tracker, workshop: this.workshop })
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
    return orProblems(async () => {
      const started = performance.now()
      const { runSweep } = await import('./analyses/sweep/run')
      await runSweep(scene, sweep, indices, { pool: this.pool, workshop: this.workshop }, onPoints)
      return { seconds: (performance.now() - started) / 1000 }
    })
  }

  study(scene: Scene, study: Study, onRow?: (progress: StudyProgress) => unknown): Promise<StudyOutcome> {
    return orProblems(async () => {
      const { runStudy } = await import('./analyses/study/run')
      return { result: await runStudy(scene, study, this.workshop, onRow) }
    })
  }

  pulse(scene: Scene, pulse: Pulse, onEvent?: (event: PulseEvent) => unknown): Promise<PulseOutcome> {
    return orProblems(async () => {
      const { runPulse } = await import('./analyses/pulse/run')
      return { result: await runPulse(scene, pulse, { pool: this.pool, workshop: this.workshop }, onEvent) }
    })
  }

  previewGrids(scene: Scene): Promise<PreviewOutcome> {
    return orProblems(async () => ({ previews: await previewGrids(poseProblem(scene), this.workshop) }))
  }

  grids(): GridView[] {
    return this.solved().answer.sites.map(({ scatterer, frame }) => gridView(scatterer.reader.picture(), frame))
  }

  angularFunctions(obstacle: number): AngularFunction[] {
    const site = this.solved().answer.sites.at(obstacle)
    if (!site) return []
    const angles = evenAngles(360 * Math.ceil(site.scatterer.order / 60))
    return angularFunctions(outgoingWave(site, site.modes), site.scatterer.boundary, angles)
  }

  fieldMap(window: FieldWindow): FieldMap {
    const { problem, answer } = this.solved()
    return fieldMap(window, answer.field, problem.incident, problem.bodies)
  }

  verify(onProgress?: (progress: Progress) => void): Promise<VerifyOutcome> {
    const { problem, answer, result } = this.solved()
    const means = { tracker: new Tracker(onProgress), workshop: this.workshop }
    return orProblems(async () => ({ verification: await verify(problem, answer, result.farField.angles, means) }))
  }

  private solved(): Solved {
    if (!this.last) throw new Error('No scene has been solved yet.')
    return this.last
  }
}

/** An error's class does not cross a worker boundary, so bad input is returned as data. */
async function orProblems<T>(work: () => Promise<T>): Promise<T | { problems: Problem[] }> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems }
    throw error
  }
}
