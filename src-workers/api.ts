import type { Bands, BandsProgress } from '@shared/analyses/bands/bands'
import type { OptimiseProgress } from '@shared/analyses/optimise/optimise'
import type { Pulse, PulseEvent } from '@shared/analyses/pulse/pulse'
import type { Resonance, ResonanceSearch, ResonancesProgress } from '@shared/analyses/resonances/resonances'
import type { Study, StudyProgress } from '@shared/analyses/study/study'
import type { Sweep, SweepPoint } from '@shared/analyses/sweep/sweep'
import type { SceneDocument } from '@shared/document/document'
import type { Scene } from '@shared/document/schema'
import { orIssues } from '@shared/input-error'
import type {
  BandsOutcome,
  FieldWindow,
  ModeOutcome,
  OptimiseOutcome,
  PreviewOutcome,
  Progress,
  PulseOutcome,
  ResonancesOutcome,
  SensitivityOutcome,
  SolveOptions,
  SolveOutcome,
  SolverApi,
  StudyOutcome,
  SweepOutcome,
} from '@shared/solver-api'
import { poseProblem } from './problem/pose'
import { ProgressTracker } from './runtime/progress-tracker'
import { WorkerPool } from './runtime/worker-pool'
import { FactorisationCache } from './solve/factorisation-cache'
import { solveAsAsked } from './solve/methods'
import { previewGrids } from './solve/preview'
import { report } from './solve/report'
import { Solution } from './solve/solution'

/** The way into the numerics. Each analysis is loaded only when it is asked for. */
export class Solver implements SolverApi {
  private readonly cache: FactorisationCache

  constructor(pool = new WorkerPool()) {
    this.cache = new FactorisationCache(pool)
  }

  solve(scene: Scene, options: SolveOptions = {}, onProgress?: (progress: Progress) => void): Promise<SolveOutcome> {
    return orIssues(async () => {
      const tracker = new ProgressTracker(onProgress)
      const problem = poseProblem(scene)
      const context = { tracker, cache: this.cache }
      const answer = options.spectrum
        ? await (
            await import('./solve/reduced/kept-solvers')
          ).solveInSpectrum(scene, problem, options.spectrum, context)
        : await solveAsAsked(problem, context)
      const result = report(problem, answer, options, tracker)
      return { result, solution: new Solution(problem, answer, result, this.cache) }
    })
  }

  sweep(
    scene: SceneDocument,
    sweep: Sweep,
    onPoints: (points: SweepPoint[]) => unknown,
    indices?: number[],
    known?: SweepPoint[],
  ): Promise<SweepOutcome> {
    return orIssues(async () => {
      const started = performance.now()
      const { runSweep } = await import('./analyses/sweep/run')
      await runSweep(scene, sweep, indices, this.cache, onPoints, known)
      return { seconds: (performance.now() - started) / 1000 }
    })
  }

  bands(scene: Scene, bands: Bands, onProgress?: (progress: BandsProgress) => unknown): Promise<BandsOutcome> {
    return orIssues(async () => {
      const { runBands } = await import('./analyses/bands/run')
      return { result: await runBands(scene, bands, this.cache, onProgress) }
    })
  }

  resonances(
    scene: Scene,
    search: ResonanceSearch,
    onProgress?: (progress: ResonancesProgress) => unknown,
  ): Promise<ResonancesOutcome> {
    return orIssues(async () => {
      const { runResonances } = await import('./analyses/resonances/run')
      return { result: await runResonances(scene, search, this.cache, onProgress) }
    })
  }

  mode(scene: Scene, resonance: Resonance, window: FieldWindow): Promise<ModeOutcome> {
    return orIssues(async () => ({
      map: (await import('./analyses/resonances/mode')).modeMap(scene, resonance, window),
    }))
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
      return { result: await runPulse(scene, pulse, this.cache, onEvent) }
    })
  }

  optimise(document: SceneDocument, onProgress?: (progress: OptimiseProgress) => unknown): Promise<OptimiseOutcome> {
    return orIssues(async () => {
      const { runOptimisation } = await import('./analyses/optimise/run')
      return { result: await runOptimisation(document, this.cache, onProgress) }
    })
  }

  sensitivity(document: SceneDocument): Promise<SensitivityOutcome> {
    return orIssues(async () => {
      const { findSensitivity } = await import('./analyses/optimise/sensitivity')
      return { result: await findSensitivity(document, this.cache.pool) }
    })
  }

  previewGrids(scene: Scene): Promise<PreviewOutcome> {
    return orIssues(async () => ({ previews: await previewGrids(poseProblem(scene), this.cache) }))
  }
}
