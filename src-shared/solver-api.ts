import type { Bands, BandsProgress, BandsResult } from './analyses/bands/bands'
import type { Pulse, PulseEvent, PulseResult } from './analyses/pulse/pulse'
import type { Resonance, ResonanceSearch, ResonancesProgress, ResonancesResult } from './analyses/resonances/resonances'
import type { Study, StudyProgress, StudyResult } from './analyses/study/study'
import type { Sweep, SweepPoint } from './analyses/sweep/sweep'
import type { SceneDocument } from './document/document'
import type { Pair, Scene } from './document/schema'
import type { Issue } from './input-error'
import type { GridQuality, SolveResult, Stage, Verification } from './results/result'
import type { OptimiseProgress, OptimiseResult, Sensitivity } from './analyses/optimise/optimise'

export interface Progress {
  stage: Stage
  /** What is really being done, where the stage's name would mislead. */
  activity?: 'marching'
  /** Counts the refinements from one. */
  pass: number
  /** Of this pass, from 0 to 1. */
  fraction: number
  /** The best estimate so far, once two passes are done. */
  errorEstimate?: number
  /** What the whole solve is expected to take, very roughly. */
  expectedSeconds?: number
  /** Of the stage in hand, once its pace has been measured. */
  secondsLeft?: number
}

export interface SolveOptions {
  /** How many equally spaced angles, or 'auto' for enough to draw the finest lobe. 360 unless given. */
  angles?: number | 'auto'
  /** The scene is about to be solved at many wavenumbers between these, so reduced models of them are kept. */
  spectrum?: [number, number]
}

export type SolveOutcome<Handle = SolutionApi> = { result: SolveResult; solution: Handle } | { issues: Issue[] }

export type SweepOutcome = { seconds: number } | { issues: Issue[] }

export type BandsOutcome = { result: BandsResult } | { issues: Issue[] }

export type ResonancesOutcome = { result: ResonancesResult } | { issues: Issue[] }

export type ModeOutcome = { map: FieldMap } | { issues: Issue[] }

export type StudyOutcome = { result: StudyResult } | { issues: Issue[] }

export type PulseOutcome = { result: PulseResult } | { issues: Issue[] }

export type OptimiseOutcome = { result: OptimiseResult } | { issues: Issue[] }

export type SensitivityOutcome = { result: Sensitivity } | { issues: Issue[] }

export type VerifyOutcome = { verification: Verification } | { issues: Issue[] }

/** One obstacle's grid in scene coordinates, for drawing. */
export interface GridView {
  /** Nodes along each side of a patch. */
  side: number
  /** Patch after patch, each `side` rows of `side` nodes. A three-sided patch has its first column on one point. */
  x: Float64Array
  y: Float64Array
  /** For each patch, as in GridQuality. */
  leastJacobian: Float32Array
  skew: Float32Array
  /** The patches' sides that bound the grid or lie on a penetrable wall. Absent with `block`. */
  boundaries?: PatchBoundary[]
  /** The central scheme's grid as it is. The patches are then tiles of it, and the last in each direction may overlap. */
  block?: GridBlock
}

/** The axis is that of a body of revolution. */
export type BoundaryName = 'wall' | 'farfield' | 'axis'

export interface PatchBoundary {
  patch: number
  /** 0 is the first row, 1 the last column, 2 the last row and 3 the first column. */
  side: number
  name: BoundaryName
}

/** Ring after ring from the wall outward, each of `rays` nodes counter-clockwise; the seam is not repeated. */
export interface GridBlock {
  rays: number
  rings: number
  x: Float64Array
  y: Float64Array
  /** For each cell, which has the number of the first of its nodes: `rays` × (`rings` − 1) values. */
  leastJacobian: Float32Array
  skew: Float32Array
}

/** One obstacle's grid, generated and not solved on. */
export interface GridPreview {
  view: GridView
  quality: GridQuality
  /** The four corners of each folded cell, in scene coordinates. */
  foldedCells: Pair[][]
  /** The generator's largest correction of a node at each iteration, over the body's radius. Empty for patches. */
  history: number[]
  converged: boolean
}

export type PreviewOutcome = { previews: GridPreview[] } | { issues: Issue[] }

/** F_l or G_l of Karp's double expansion, or f_l of the single one, about an obstacle's circle. Angles are in degrees. */
export interface AngularFunction {
  family: 'F' | 'G' | 'f'
  term: number
  angles: number[]
  re: number[]
  im: number[]
}

/** A rectangle of the scene, sampled at the centres of columns × rows pixels; row 0 is the top. */
export interface FieldWindow {
  left: number
  right: number
  bottom: number
  top: number
  columns: number
  rows: number
}

/** Interleaved (re, im) per pixel. Both are zero where `fluid` is 0: inside impenetrable obstacles and on a point source. */
export interface FieldMap {
  window: FieldWindow
  scattered: Float32Array
  incident: Float32Array
  fluid: Uint8Array
  /** The samples that lie in an elastic solid, if the scene has one. */
  solid?: Uint8Array
}

/** A handle on a solved scene. Its factors and fields are freed when it is let go. */
export interface SolutionApi {
  grids(): GridView[]
  /** Empty unless that obstacle's boundary was one of Karp's expansions. */
  angularFunctions(obstacle: number): AngularFunction[]
  fieldMap(window: FieldWindow): FieldMap
  /** The best independent reference at the result's angles. */
  verify(onProgress?: (progress: Progress) => void): Promise<VerifyOutcome>
}

/** What the solver's worker exposes through Comlink. The page sees each solution as a remote handle. */
export interface SolverApi<Handle = SolutionApi> {
  solve(scene: Scene, options: SolveOptions, onProgress?: (progress: Progress) => void): Promise<SolveOutcome<Handle>>
  /**
   * Solves a sweep's points, or those at `indices`, and hands them over in batches, in no set order. An adaptive sweep
   * has no indices, and goes on from the points that are `known`.
   */
  sweep(
    scene: SceneDocument,
    sweep: Sweep,
    onPoints: (points: SweepPoint[]) => unknown,
    indices?: number[],
    known?: SweepPoint[],
  ): Promise<SweepOutcome>
  /** Averages insertion loss and diffusion over third octaves or octaves. */
  bands(scene: Scene, bands: Bands, onProgress?: (progress: BandsProgress) => unknown): Promise<BandsOutcome>
  /** Finds the scene's poles in a range, whether or not its source excites them. */
  resonances(
    scene: Scene,
    search: ResonanceSearch,
    onProgress?: (progress: ResonancesProgress) => unknown,
  ): Promise<ResonancesOutcome>
  /** The mode of a resonance that was found, as the map's scattered field. Its largest value on the grid is 1. */
  mode(scene: Scene, resonance: Resonance, window: FieldWindow): Promise<ModeOutcome>
  /** Measures true errors as a setting varies, and reports each row as it ends. */
  study(scene: Scene, study: Study, onRow?: (progress: StudyProgress) => unknown): Promise<StudyOutcome>
  /** Sends a pulse at the scene. Frames come only if `pulse.frames` is given. */
  pulse(scene: Scene, pulse: Pulse, onEvent?: (event: PulseEvent) => unknown): Promise<PulseOutcome>
  /** Seeks the document's goal. Once the listener answers true, the search ends and its best design is scored. */
  optimise(document: SceneDocument, onProgress?: (progress: OptimiseProgress) => unknown): Promise<OptimiseOutcome>
  /** How the score of the document's goal changes as each place on the walls is pushed. */
  sensitivity(document: SceneDocument): Promise<SensitivityOutcome>
  /** Generates a grid for each obstacle without solving, folded or not. */
  previewGrids(scene: Scene): Promise<PreviewOutcome>
}
