import { directionAt, type Piece } from '@shared/geometry/piece'
import { distance, norm, turn } from '@shared/geometry/vec'

/** A term r^λ in the field at a vertex, with its size relative to the field's. */
export interface Singularity {
  exponent: number
  strength: number
}

/** The far-field error of an ungraded vertex, over the estimate in `ungradedError`. Measured on regular polygons. */
export const ERROR_CONSTANT = 0.06

/** A whole exponent is no singularity, and one near it is a weak one. */
export const strengthOfPower = (exponent: number): number => Math.min(1, 3 * Math.abs(exponent - Math.round(exponent)))

/**
 * A term A r^λ costs polynomials of degree p on a cell of size h about A² (h/p²)^2λ in the far field. The size is
 * relative to the length over which the field varies.
 */
export const ungradedError = ({ exponent, strength }: Singularity, size: number, degree: number): number =>
  ERROR_CONSTANT * strength ** 2 * ((exponent * Math.min(size, 3)) / degree ** 2) ** (2 * exponent)

/** Marks the largest errors, until the sum of the rest is well within the tolerance. */
export function overBudget(errors: number[], tolerance: number): boolean[] {
  const isOver = errors.map(() => false)
  let spent = 0
  for (const i of [...errors.keys()].sort((a, b) => errors[a] - errors[b]))
    isOver[i] = (spent += errors[i]) > tolerance / 2
  return isOver
}

export const extentOf = (piece: Piece): number =>
  distance(piece.at(0), piece.at(0.5)) + distance(piece.at(0.5), piece.at(1))

export function curvatureNear(piece: Piece, end: 0 | 1): number {
  if (piece.steps === 0) return 0
  const step = 1e-4 / piece.steps
  const [from, to] = end === 0 ? [step, 2 * step] : [1 - 2 * step, 1 - step]
  return turn(directionAt(piece, from), directionAt(piece, to)) / distance(piece.at(from), piece.at(to)) || 0
}

/** Where a curve's parameter stands still, as at an epicycloid's cusp, the wall itself goes as r^(3/2). */
export const stalls = (piece: Piece, end: 0 | 1): boolean =>
  norm(piece.tangent(end)) < 1e-6 * extentOf(piece) && Math.abs(curvatureNear(piece, end)) * extentOf(piece) > 1e-2
