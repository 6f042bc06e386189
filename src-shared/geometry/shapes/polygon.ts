import type { ShapeOf } from '@shared/document/schema'
import { line, type Piece } from '@shared/geometry/piece'
import { fromPair } from '@shared/geometry/vec'

export function polygonPieces({ points }: ShapeOf<'polygon'>): Piece[] {
  return points.map((point, i) => line(fromPair(point), fromPair(points[(i + 1) % points.length])))
}
