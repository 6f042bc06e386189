import type { ShapeOf } from '@shared/document/schema'
import { circularArc, ellipticArc, type Piece } from '@shared/geometry/piece'
import { vec } from '@shared/geometry/vec'

export function circlePieces({ radius }: ShapeOf<'circle'>): Piece[] {
  return [circularArc(vec(0, 0), radius, 0, 2 * Math.PI)]
}

export function ellipsePieces({ semiAxes: [a, b] }: ShapeOf<'ellipse'>): Piece[] {
  return [ellipticArc(vec(0, 0), vec(a, 0), vec(0, b), 0, 2 * Math.PI)]
}
