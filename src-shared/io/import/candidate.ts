import type { Vec } from '@shared/geometry/vec'
import type { InputError } from '@shared/input-error'
import type { Pair, Shape } from '@shared/document/schema'
import type { DrawnShape } from './reader'

/** A closed shape in metres that is yet to be checked. `sourceNear` takes a place in the drawing's unit. */
export interface Candidate extends Omit<DrawnShape, 'shape'> {
  shape: Shape
  isHatch?: boolean
  /** Whether it is listed, but taken only if asked for. */
  isSuperseded?: boolean
  /** A fault found before the shape is checked. */
  fault?: InputError
  /** Tried if the check fails. It gives no candidate for a curve that encloses nothing. */
  mend?(): { candidate?: Candidate; warning: string } | undefined
}

/** How a drawing's coordinates relate to the scene's and to the file's. */
export interface FileCoordinates {
  /** In one unit of the drawing. */
  metres: number
  /** Writes a point of the drawing as the file would: "(12.5, 40)". */
  namePlace(point: Vec): string
}

/** Fifteen digits drop the last bit's noise, so that 36 mm reads 0.036 and not 0.036000000000000004. */
export const tidy = (value: number): number => Number(value.toPrecision(15)) + 0

export function inMetres(drawn: DrawnShape, metres: number): Candidate {
  const convert = ([x, y]: Pair): Pair => [tidy(x * metres), tidy(y * metres)]
  const shape = { ...drawn.shape, points: drawn.shape.points.map(convert) }
  return { ...drawn, shape, position: drawn.position && convert(drawn.position) }
}
