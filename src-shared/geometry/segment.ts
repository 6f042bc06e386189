import { boundsOf, diagonalOf } from './bounds'
import { cubicBezier, ellipticArc, line, type Piece } from './piece'
import { lerp, type Vec } from './vec'
import { compose, mapPoint, type Affine } from './affine'

interface Ends {
  from: Vec
  to: Vec
}

export interface LineSegment extends Ends {
  kind: 'line'
}

export interface CubicSegment extends Ends {
  kind: 'cubic'
  controls: [Vec, Vec]
}

/** The image under `ellipse` of the unit circle's arc from the angle `start` through `sweep`. */
export interface ArcSegment extends Ends {
  kind: 'arc'
  ellipse: Affine
  start: number
  sweep: number
}

/** Unlike a Piece it is plain data, which any affine map carries exactly and path syntax can write. */
export type Segment = LineSegment | CubicSegment | ArcSegment

export const lineSegment = (from: Vec, to: Vec): Segment => ({ kind: 'line', from, to })

export function cubicSegment(from: Vec, first: Vec, second: Vec, to: Vec): Segment {
  return { kind: 'cubic', from, controls: [first, second], to }
}

export function quadraticSegment(from: Vec, control: Vec, to: Vec): Segment {
  return cubicSegment(from, lerp(from, control, 2 / 3), lerp(to, control, 2 / 3), to)
}

export function arcSegment(ellipse: Affine, start: number, sweep: number): ArcSegment {
  const piece = ellipticArc(ellipse.origin, ellipse.xAxis, ellipse.yAxis, start, sweep)
  return { kind: 'arc', from: piece.at(0), to: piece.at(1), ellipse, start, sweep }
}

export function pieceOf(segment: Segment): Piece {
  if (segment.kind === 'line') return line(segment.from, segment.to)
  if (segment.kind === 'cubic') return cubicBezier(segment.from, ...segment.controls, segment.to)
  const { origin, xAxis, yAxis } = segment.ellipse
  return ellipticArc(origin, xAxis, yAxis, segment.start, segment.sweep)
}

export function mapSegment(map: Affine, segment: Segment): Segment {
  const from = mapPoint(map, segment.from)
  const to = mapPoint(map, segment.to)
  if (segment.kind === 'line') return lineSegment(from, to)
  if (segment.kind === 'arc') return { ...segment, from, to, ellipse: compose(map, segment.ellipse) }
  return cubicSegment(from, mapPoint(map, segment.controls[0]), mapPoint(map, segment.controls[1]), to)
}

export function reverseSegment(segment: Segment): Segment {
  const { from, to } = segment
  if (segment.kind === 'line') return lineSegment(to, from)
  if (segment.kind === 'cubic') return cubicSegment(to, segment.controls[1], segment.controls[0], from)
  return { ...segment, from: to, to: from, start: segment.start + segment.sweep, sweep: -segment.sweep }
}

/** Five points along a segment, its ends included. */
export function samplesOf(segment: Segment): Vec[] {
  const piece = pieceOf(segment)
  return [segment.from, piece.at(0.25), piece.at(0.5), piece.at(0.75), segment.to]
}

/** The diagonal of the segments' bounding box, roughly. */
export function extentOf(segments: Segment[]): number {
  const points: Vec[] = []
  for (const segment of segments) {
    if (segment.kind === 'line') points.push(segment.from, segment.to)
    else points.push(...samplesOf(segment))
  }
  return diagonalOf(boundsOf(points))
}
