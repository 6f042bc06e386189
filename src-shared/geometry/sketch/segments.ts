import { pathSegments } from '@shared/geometry/path-data'
import { directionAt, portion, type Piece } from '@shared/geometry/piece'
import { arcSegment, cubicSegment, extentOf, lineSegment, pieceOf, type Segment } from '@shared/geometry/segment'
import { piecesOf } from '@shared/geometry/shapes'
import { add, distance, scale, subtract, turn } from '@shared/geometry/vec'
import { shapeOfLoop } from '@shared/io/import/strokes/loop-shape'
import { inputError } from '@shared/input-error'
import type { Shape, ShapeOf } from '@shared/document/schema'

/** A shape that is given by points, which can be edited one by one. */
export type PointShape = ShapeOf<'polygon' | 'spline' | 'path'>

export const hasPoints = (shape: Shape): shape is PointShape =>
  shape.type === 'polygon' || shape.type === 'spline' || shape.type === 'path'

/** A joint that turns less, in radians, is smooth: drawings carry that much from their rounded numbers. */
const LEAST_CORNER = 0.01
/** Narrow enough that `shapeOfLoop` writes the arc as one command, so that vertices keep their numbers. */
const WIDEST_SWEEP = 0.7501 * Math.PI

/** The outline exactly, in the order drawn. Segment i starts at vertex i. */
export function segmentsOf(shape: PointShape): Segment[] {
  if (shape.type !== 'path') return piecesOf(shape).map(asSegment)
  const parts = pathSegments(shape.d).filter((part) => extentOf(part) > 0)
  if (parts.length !== 1) throw inputError('the path must be one closed outline')
  const least = 1e-12 * extentOf(parts[0])
  return parts[0].filter((segment) => extentOf([segment]) > least).flatMap(narrowed)
}

function narrowed(segment: Segment): Segment[] {
  const count = segment.kind === 'arc' ? Math.ceil(Math.abs(segment.sweep) / WIDEST_SWEEP) : 1
  return Array.from({ length: count }, (_, i) => partOf(segment, i / count, (i + 1) / count))
}

/** Hermite's cubic, which is the piece itself if that is a line or a cubic. */
export function asSegment(piece: Piece): Segment {
  const from = piece.at(0)
  const to = piece.at(1)
  if (piece.steps === 0) return lineSegment(from, to)
  return cubicSegment(from, add(from, scale(piece.tangent(0), 1 / 3)), subtract(to, scale(piece.tangent(1), 1 / 3)), to)
}

/** The part of a segment between two parameters, exactly. */
export function partOf(segment: Segment, from: number, to: number): Segment {
  const part =
    segment.kind === 'arc'
      ? arcSegment(segment.ellipse, segment.start + from * segment.sweep, (to - from) * segment.sweep)
      : asSegment(portion(pieceOf(segment), from, to))
  return { ...part, from: from === 0 ? segment.from : part.from, to: to === 1 ? segment.to : part.to }
}

export function shapeOfSegments(loop: Segment[]): Shape {
  const { shape, position: [x, y] = [0, 0] } = shapeOfLoop(loop.flatMap(narrowed))
  if ((shape.type !== 'circle' && shape.type !== 'ellipse') || (x === 0 && y === 0)) return shape
  // An ellipse that is not centred on its own origin must become a path.
  const [a, b] = shape.type === 'circle' ? [shape.radius, shape.radius] : shape.semiAxes
  const ends = [`${x} ${y + b}`, `${x - a} ${y}`, `${x} ${y - b}`, `${x + a} ${y}`]
  return { type: 'path', d: `M ${ends[3]} ${ends.map((end) => `A ${a} ${b} 0 0 1 ${end}`).join(' ')} Z` }
}

export const before = (i: number, count: number): number => (i + count - 1) % count

export const bendBetween = (first: Piece, second: Piece): number => turn(directionAt(first, 1), directionAt(second, 0))

export const meetAtCorner = (first: Piece, second: Piece): boolean =>
  Math.abs(bendBetween(first, second)) > LEAST_CORNER

export function isCorner(loop: Segment[], i: number): boolean {
  return meetAtCorner(pieceOf(loop[before(i, loop.length)]), pieceOf(loop[i]))
}

export const chordLength = ({ from, to }: Segment): number => distance(from, to)
