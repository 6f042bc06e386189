import { proxy } from 'comlink'
import type { SceneDocument } from '@shared/document/document'
import type { Scene } from '@shared/document/schema'
import type { Stroke } from '@shared/figures/chart'
import type { GridApi, MeasuredGrid } from '@shared/grid/generation'
import { inputError, unlessIssues, type Issue } from '@shared/input-error'
import type { SolveResult } from '@shared/results/result'
import type { SolveOptions, SolverApi } from '@shared/solver-api'
import type { Analysis, AnalysisOf } from './analysis'
import type { BandsProgress, BandsResult } from './bands/bands'
import { BANDS_PRESENTATION } from './bands/presentation'
import { gridSettingsOf, missingObstacleMessage, obstacleIndexOf } from './grid/order'
import { GRID_PRESENTATION } from './grid/presentation'
import type { Presentation } from './presentation'
import { PULSE_PRESENTATION } from './pulse/presentation'
import type { PulseEvent, PulseResult } from './pulse/pulse'
import { pulseFrom } from './pulse/schema'
import { RESONANCES_PRESENTATION } from './resonances/presentation'
import type { ResonancesProgress, ResonancesResult } from './resonances/resonances'
import { STUDY_PRESENTATION } from './study/presentation'
import { studyFrom } from './study/schema'
import type { StudyProgress, StudyResult } from './study/study'
import { inOrderOf } from './sweep/adaptive'
import { parameterOfAxis, sweptPartOf } from './sweep/document-axes'
import { SWEEP_PRESENTATION } from './sweep/presentation'
import type { SweepRun } from './sweep/run'
import { variableOfAxis } from './sweep/scene-numbers'
import { sweepFrom } from './sweep/settings'
import { pointCount, type SweepPoint } from './sweep/sweep'
import type { OptimiseProgress } from './optimise/optimise'
import { OPTIMISE_PRESENTATION, withSolutions, type OptimiseRun } from './optimise/presentation'

/** The numerics that analyses call: in this thread for the command, and in workers for the window. */
export interface Numerics {
  solver: Pick<SolverApi, 'sweep' | 'bands' | 'resonances' | 'study' | 'pulse' | 'optimise'> & {
    solve(scene: Scene, options: SolveOptions): Promise<{ result: SolveResult } | { issues: Issue[] }>
  }
  grids: GridApi
}

/** The document's own design, or one of its variants or pins. */
export interface Design {
  label: string
  /** With the variant's values in its parameters. */
  document: SceneDocument
  scene: Scene
  stroke: Stroke
}

/** All that the report and `farfield run` know of one kind of analysis. */
export interface AnalysisKind<Saved, Result> extends Presentation<Result, Saved> {
  /** Throws InputError if the design cannot be analysed so. The progress is a fraction. */
  run(analysis: Saved, design: Design, numerics: Numerics, onProgress: (fraction: number) => void): Promise<Result>
  /** Whether the scenes of the pins are analysed too, to be laid over the plot. By default they are not. */
  comparesPins?(analysis: Saved): boolean
  /** What its figures mark of the other analyses' results for the same design, as further options. */
  marksFrom?(others: Partial<AnalysisResults>): object
}

export interface AnalysisResults {
  sweep: SweepRun
  bands: BandsResult
  resonances: ResonancesResult
  study: StudyResult
  pulse: PulseResult
  grid: MeasuredGrid
  optimise: OptimiseRun
}

/** Each listener is marked as a proxy, so that it can be called from a worker. */
export const ANALYSIS_KINDS: { [Type in Analysis['type']]: AnalysisKind<AnalysisOf<Type>, AnalysisResults[Type]> } = {
  sweep: {
    ...SWEEP_PRESENTATION,
    marksFrom: ({ resonances }) => ({ resonances: resonances?.resonances }),
    // A map has room for one design, and a pin's scene has no parameters to sweep.
    comparesPins: ({ vary = {}, frequency, wavenumber, direction, angles }) =>
      !angles &&
      [...Object.values(vary), frequency, wavenumber, direction].filter((range) => range !== undefined).length === 1 &&
      !Object.keys(vary).some(parameterOfAxis),
    async run(analysis, { document, scene }, { solver }, onProgress) {
      const sweep = sweepFrom(analysis)
      const points: SweepPoint[] = []
      function collect(batch: SweepPoint[]): void {
        for (const point of batch) points.push(point)
        if (!sweep.adaptive) onProgress(points.length / pointCount(sweep))
      }
      const { seconds } = unlessIssues(await solver.sweep(sweptPartOf(document, sweep), sweep, proxy(collect)))
      const variables = sweep.axes.map((axis) => variableOfAxis(scene, axis))
      return { scene, variables, ...inOrderOf(sweep, points), seconds }
    },
  },
  bands: {
    ...BANDS_PRESENTATION,
    comparesPins: () => true,
    async run({ from, to, width, tones, spectrum, diffusion, facing, tolerance }, { scene }, { solver }, onProgress) {
      const bands = { from, to, width, tones, spectrum, diffusion, facing, tolerance }
      const listener = proxy(({ solves, planned }: BandsProgress) => onProgress(solves / planned))
      return unlessIssues(await solver.bands(scene, bands, listener)).result
    },
  },
  resonances: {
    ...RESONANCES_PRESENTATION,
    async run({ frequency, wavenumber, leastQ, phases }, { scene }, { solver }, onProgress) {
      const listener = proxy(({ done, total }: ResonancesProgress) => onProgress(done / total))
      return unlessIssues(await solver.resonances(scene, { frequency, wavenumber, leastQ, phases }, listener)).result
    },
  },
  study: {
    ...STUDY_PRESENTATION,
    async run(analysis, { scene }, { solver }, onProgress) {
      const listener = proxy(({ done, total }: StudyProgress) => onProgress(done / total))
      return unlessIssues(await solver.study(scene, studyFrom(analysis), listener)).result
    },
  },
  pulse: {
    ...PULSE_PRESENTATION,
    async run(analysis, { scene }, { solver }, onProgress) {
      const listener = proxy((event: PulseEvent) => event.type === 'progress' && onProgress(event.fraction))
      return unlessIssues(await solver.pulse(scene, pulseFrom(analysis), listener)).result
    },
  },
  optimise: {
    ...OPTIMISE_PRESENTATION,
    async run(_, { document, scene }, { solver }, onProgress) {
      const listener = proxy(({ fraction }: OptimiseProgress) => void onProgress(fraction))
      return withSolutions(unlessIssues(await solver.optimise(document, listener)).result, scene, solver)
    },
  },
  grid: {
    ...GRID_PRESENTATION,
    async run(analysis, { scene }, { grids }) {
      const body = scene.obstacles[obstacleIndexOf(analysis, scene.obstacles)]
      if (!body) throw inputError(missingObstacleMessage(analysis))
      for (let step = await grids.begin({ body, settings: gridSettingsOf(analysis) }); ; step = await grids.advance()) {
        const measured = step && unlessIssues(step)
        if (measured?.isFinal) return measured
      }
    },
  },
}
