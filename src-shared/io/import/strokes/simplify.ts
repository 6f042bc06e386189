import { distanceToSegment } from '@shared/geometry/polygon'
import { add, distance, norm, scale, subtract } from '@shared/geometry/vec'
import { cubicSegment, lineSegment, pieceOf, type ArcSegment, type Segment } from '@shared/geometry/segment'

/** An arc of less sweep equals a cubic to round-off, and its distant centre would cost accuracy. */
const SHALLOW_SWEEP = 4e-4

/** The same curve in a plainer form, if it has one. Drawing programs often write a straight edge as a cubic. */
export function simplified(segment: Segment): Segment {
  if (segment.kind === 'arc' && Math.abs(segment.sweep) < SHALLOW_SWEEP) return asCubic(segment)
  if (segment.kind !== 'cubic') return segment
  const { from, to, controls } = segment
  const slack = 1e-12 * distance(from, to) + 1e-15 * norm(from)
  return controls.every((point) => distanceToSegment(from, to, point) <= slack) ? lineSegment(from, to) : segment
}

function asCubic(arc: ArcSegment): Segment {
  const { from, to } = arc
  const { tangent } = pieceOf(arc)
  return cubicSegment(from, add(from, scale(tangent(0), 1 / 3)), subtract(to, scale(tangent(1), 1 / 3)), to)
}
