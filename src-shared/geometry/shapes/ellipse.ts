import type { ShapeOf } from '../../scene/schema'
import { circularArc, ellipticArc, type Piece } from '../piece'
import { vec } from '../vec'

export function circlePieces({ radius }: ShapeOf<'circle'>): Piece[] {
  return [circularArc(vec(0, 0), radius, 0, 2 * Math.PI)]
}

export function ellipsePieces({ semiAxes: [a, b] }: ShapeOf<'ellipse'>): Piece[] {
  return [ellipticArc(vec(0, 0), vec(a, 0), vec(0, b), 0, 2 * Math.PI)]
}
