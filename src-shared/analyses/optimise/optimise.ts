import type { SceneDocument } from '@shared/document/document'
import type { Pair } from '@shared/document/schema'
import type { Method, Verification } from '@shared/results/result'

export const BEST_SCENE_FILE = 'optimised.scene.json'

export interface OptimiseProgress {
  /** The best design is solved afresh and verified in the second stage, and made with errors in the third. */
  stage: 'search' | 'check' | 'manufacture'
  /** The best so far. */
  scene: SceneDocument
  /** Its score before the first step and after each, in dB, on the search's own grids. */
  history: number[]
  solves: number
  /** Of the most steps that the search may take. */
  fraction: number
}

/** The scores of one frequency and direction, in dB. */
export interface ConditionScore {
  frequency?: number
  wavenumber: number
  direction?: number
  start: number
  best: number
}

/** The best design's score by another method. `difference` is the greatest between the two methods' fields. */
export type ScoreVerification = Pick<Verification, 'method' | 'difference' | 'agrees'> & { score: number }

/** The best design's score, in dB, with its walls out of place by up to `error` metres. */
export interface ManufacturingScores {
  error: number
  oversize: number
  undersize: number
  /** The worst of those two, and of walls that err outward or inward wherever that does most harm. */
  worst: number
}

export interface OptimiseResult {
  /** The document with the best design in it. */
  scene: SceneDocument
  /** Both in dB, from fresh solves at the scene's tolerance. */
  start: number
  best: number
  history: number[]
  /** One for each frequency and direction of each design that was tried. */
  solves: number
  seconds: number
  stoppedBy: 'convergence' | 'steps' | 'request'
  variables: number
  /** Each varied parameter's value at the start, and in the best design. */
  parameters: { name: string; start: number; best: number }[]
  conditions: ConditionScore[]
  /** Those of the fresh solves of the best design, and the largest of their estimates. */
  methods: Method[]
  errorEstimate: number | null
  /** Whether all the fresh solves met the tolerance. */
  converged: boolean
  /** Each is null if it could not be had, and a warning says why. */
  verification: ScoreVerification | null
  manufacturing: ManufacturingScores | null
  /** The variables whose derivatives were differences of solves, and not from the adjoint. */
  differenced: string[]
  warnings: string[]
}

/** A stretch of wall, with the dB that the score gains for each square metre swept as it moves along `normals`. */
export interface WallSensitivity {
  obstacle: number
  points: Pair[]
  /** Out of the shape that the wall belongs to. */
  normals: Pair[]
  rates: number[]
}

export interface Sensitivity {
  /** In dB, on the grids that gave the rates. */
  score: number
  walls: WallSensitivity[]
}
