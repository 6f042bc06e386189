import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { portion, type Piece } from '@shared/geometry/piece'
import { add, lerp, scale, subtract, type Vec } from '@shared/geometry/vec'
import { cubicSegment, lineSegment, quadraticSegment, type Segment } from '@shared/geometry/segment'
import { ellipticArcAlong } from './conic'
import { fitCubics } from './fit-cubics'

/** Relative to a spline's size: how closely cubics follow a span that has no exact form. */
const SPLINE_TOLERANCE = 1e-9

export interface Control {
  point: Vec
  weight: number
}

/** It has degree + 1 more knots than controls, and its weights are positive. */
export interface Nurbs {
  degree: number
  knots: number[]
  controls: Control[]
}

/** Hands over the segments of each knot span in turn. */
export function* spanSegments(spline: Nurbs): Generator<Segment[]> {
  const { degree, knots, controls } = spline
  const tolerance = SPLINE_TOLERANCE * diagonalOf(boundsOf(controls.map(({ point }) => point)))
  for (let span = degree; span < controls.length; span++) {
    if (knots[span + 1] > knots[span]) yield bezierSegments(bezierOfSpan(spline, span), tolerance)
  }
}

/** Interpolation in homogeneous coordinates. */
function blend(a: Control, b: Control, t: number): Control {
  const weight = a.weight + t * (b.weight - a.weight)
  return { point: lerp(a.point, b.point, (t * b.weight) / weight), weight }
}

/** The k-th Bézier control is the blossom with k arguments at the span's end and the rest at its start. */
function bezierOfSpan({ degree, knots, controls }: Nurbs, span: number): Control[] {
  return Array.from({ length: degree + 1 }, (_, k) => {
    const row = controls.slice(span - degree, span + 1)
    for (let level = 1; level <= degree; level++) {
      const argument = knots[level <= k ? span + 1 : span]
      for (let j = degree; j >= level; j--) {
        const low = knots[span - degree + j]
        const high = knots[span + 1 + j - level]
        row[j] = blend(row[j - 1], row[j], (argument - low) / (high - low))
      }
    }
    return row[degree]
  })
}

function bezierSegments(controls: Control[], tolerance: number): Segment[] {
  const points = controls.map(({ point }) => point)
  const first = points[0]
  const last = points[points.length - 1]
  if (points.length === 2 || diagonalOf(boundsOf(points)) <= tolerance) return [lineSegment(first, last)]
  if (controls.every(({ weight }) => Math.abs(weight / controls[0].weight - 1) < 1e-13)) {
    if (points.length === 3) return [quadraticSegment(first, points[1], last)]
    if (points.length === 4) return [cubicSegment(first, points[1], points[2], last)]
  }
  // A rational cubic can hold a half ellipse or more, which has no triangle of tangents until it is divided.
  const curve = rationalBezier(controls)
  for (const count of [1, 2, 4]) {
    const arcs = Array.from({ length: count }, (_, i) =>
      ellipticArcAlong(portion(curve, i / count, (i + 1) / count), tolerance),
    )
    if (arcs.every((arc) => arc !== null)) return arcs
  }
  return fitCubics(curve, tolerance)
}

/** By de Casteljau's algorithm, whose last two points also give the derivative. */
function rationalBezier(controls: Control[]): Piece {
  const degree = controls.length - 1
  const origin = controls[0].point
  const local = controls.map(({ point, weight }) => ({ point: subtract(point, origin), weight }))
  function lastPair(t: number): [Control, Control] {
    const row = [...local]
    for (let count = degree; count > 1; count--) for (let j = 0; j < count; j++) row[j] = blend(row[j], row[j + 1], t)
    return [row[0], row[1]]
  }
  return {
    at: (t) => add(origin, blend(...lastPair(t), t).point),
    tangent(t) {
      const [a, b] = lastPair(t)
      return scale(subtract(b.point, a.point), (degree * a.weight * b.weight) / blend(a, b, t).weight ** 2)
    },
    steps: degree,
  }
}
