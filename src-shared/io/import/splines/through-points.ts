import { add, distance, lerp, scale, subtract, type Vec } from '@shared/geometry/vec'
import { cubicSegment, type Segment } from '@shared/geometry/segment'

/** Periodic, or with a unit tangent at either end; an end without one has no curvature. */
export type EndConditions = 'periodic' | { start?: Vec; end?: Vec }

/** The cubic spline in chord length through distinct points. If periodic, its last point repeats its first. */
export function splineThrough(points: Vec[], ends: EndConditions): Segment[] {
  const last = points.length - 1
  const lengths = points.slice(1).map((point, i) => distance(points[i], point))
  const chords = lengths.map((length, i) => scale(subtract(points[i + 1], points[i]), 1 / length))
  const slopes = [...chords, chords[last - 1]]

  // The slopes that would leave one side of a point without curvature there; a mean of both makes it continuous.
  const fromAhead = (i: number): Vec => lerp(slopes[i + 1], chords[i], 1.5)
  const fromBehind = (i: number): Vec => lerp(slopes[i - 1], chords[i - 1], 1.5)
  const balanced = (behind: number, ahead: number): Vec =>
    lerp(fromBehind(behind), fromAhead(ahead), lengths[behind - 1] / (lengths[behind - 1] + lengths[ahead]))
  // The diagonal is twice the rest of its row, so Gauss-Seidel gains at least a bit with every sweep.
  for (let sweep = 0; sweep < 55; sweep++) {
    slopes[0] = ends === 'periodic' ? balanced(last, 0) : (ends.start ?? fromAhead(0))
    for (let i = 1; i < last; i++) slopes[i] = balanced(i, i)
    slopes[last] = ends === 'periodic' ? slopes[0] : (ends.end ?? fromBehind(last))
  }
  return lengths.map((length, i) => {
    const from = points[i]
    const to = points[i + 1]
    return cubicSegment(from, add(from, scale(slopes[i], length / 3)), add(to, scale(slopes[i + 1], -length / 3)), to)
  })
}
