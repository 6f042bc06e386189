import type { Method } from '../../src-shared/result'
import type { Site } from '../coupling/site'
import type { ScatteredField } from '../waves/scattered-field'

/** One solution at one resolution. */
export interface Pass {
  field: ScatteredField
  /** The grids, for a method that has them. */
  sites: Site[]
  /** An error that comparing passes cannot reveal, and its cause. */
  doubt?: { error: number; cause: string }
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
