import type { Vec } from '@shared/geometry/vec'
import type { GridPicture } from '@workers/grid/picture'
import type { ComplexVector } from '@workers/math/complex'

export type Region = 'fluid' | 'body'

/** Adds a field's value at one fixed point to value[at], and its slope there to slope[at]. */
export type PointEvaluator = (field: ComplexVector, value: ComplexVector, slope: ComplexVector, at: number) => void

/** Reads fields on one obstacle's grid, in its frame, however they were solved for. */
export interface GridReader {
  /** Adds a field's value at (x, y) to out[at]: the total field if it is in the body. Null if the grid does not hold it. */
  addValue(x: number, y: number, field: ComplexVector, out: ComplexVector, at: number): Region | null
  /** For a point that is read again and again, with slopes along `direction`. Null if the grid does not hold it. */
  evaluatorAt(point: Vec, direction: Vec): PointEvaluator | null
  picture(): GridPicture
}
