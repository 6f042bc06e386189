import type { ShapeOf } from '../../scene/schema'
import { line, type Piece } from '../piece'
import { fromPair } from '../vec'

export function polygonPieces({ points }: ShapeOf<'polygon'>): Piece[] {
  return points.map((point, i) => line(fromPair(point), fromPair(points[(i + 1) % points.length])))
}
