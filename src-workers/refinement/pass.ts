import { InputError } from '@shared/input-error'
import type { MarchingReport, Method } from '@shared/results/result'
import type { ScattererWave } from '@workers/fields/grid-field'
import type { ScatteredField } from '@workers/waves/scattered-field'

/** The method cannot take this scene, though another may. */
export class MethodRefusal extends InputError {}

/** One solution at one resolution. */
export interface Pass {
  field: ScatteredField
  /** The grids, for a method that has them. */
  obstacles: ScattererWave[]
  marching?: MarchingReport
  residualHistory?: number[]
  /** What the iteration between the obstacles left. */
  couplingResidual?: number
  warnings?: string[]
  /** What comparing passes cannot reveal. */
  unseenError?: ErrorTerm
  /** The same, where refining shrinks it. */
  shrinkingError?: ErrorTerm
  /** For a method of fixed order: this pass's error over the one before's, as theory has it. */
  rate?: number
}

/** A part of the error estimate. */
export interface ErrorTerm {
  error: number
  cause: string
  /** How far it may move the field at a point, where that is far more than the far field. */
  atProbes?: number
}

/** Passes to be compared in turn. Each tightens every approximation of the one before, so their difference shows them all. */
export type Series = AsyncIterable<Pass> | Iterable<Pass>

/** A way to solve a problem ever more closely. */
export interface Refinement {
  method: Method
  /** Later ones start afresh with more care, and run only if the earlier ones fall short. */
  series: Iterable<Series>
  /** The scene allows one pass only, so there is no estimate. */
  isFixed?: boolean
  /** What to blame if the tolerance is missed, when the scene's own settings stand in the way. */
  constraint?: string
}
