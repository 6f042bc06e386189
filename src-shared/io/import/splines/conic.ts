import { directionAt, type Piece } from '@shared/geometry/piece'
import { orientation } from '@shared/geometry/polygon'
import { add, cross, lerp, norm, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import { arcSegment, type Segment } from '@shared/geometry/segment'

/** Nearer to a parabola or a line than this, an ellipse is so large that round-off blurs it. */
const LEAST_SINE_SQUARED = 1e-5
const CHECKS = [0.05, 0.15, 0.3, 0.4, 0.6, 0.7, 0.85, 0.95]

/**
 * The elliptic arc that a curve follows, if it follows one. In barycentric coordinates of the triangle made by its
 * chord and end tangents, a conic is τ₁² = 4w² τ₀ τ₂; for an ellipse, w is the cosine of half the sweep.
 */
export function ellipticArcAlong(curve: Piece, tolerance: number): Segment | null {
  const from = curve.at(0)
  const to = curve.at(1)
  const middle = curve.at(0.5)
  const leaving = directionAt(curve, 0)
  const arriving = directionAt(curve, 1)
  const reach = cross(subtract(to, from), arriving) / cross(leaving, arriving)
  if (!(reach > 0 && reach < 10 * norm(subtract(to, from)))) return null
  const apex = add(from, scale(leaving, reach))
  const cosineSquared =
    orientation(from, middle, to) ** 2 / (4 * orientation(middle, apex, to) * orientation(from, apex, middle))
  const sineSquared = 1 - cosineSquared
  if (!(sineSquared > LEAST_SINE_SQUARED && cosineSquared > 0)) return null

  const cosine = Math.sqrt(cosineSquared)
  const sine = Math.sqrt(sineSquared)
  const chordMiddle = lerp(from, to, 0.5)
  const xAxis = scale(subtract(apex, chordMiddle), cosine / sineSquared)
  const yAxis = scale(subtract(to, from), 0.5 / sine)
  const origin = subtract(chordMiddle, scale(xAxis, cosine))
  const miss = (point: Vec): number => {
    const offset = subtract(point, origin)
    const onCircle = scale(vec(cross(offset, yAxis), cross(xAxis, offset)), 1 / cross(xAxis, yAxis))
    return onCircle.x > cosine ? Math.abs(1 - 1 / norm(onCircle)) * norm(offset) : Infinity
  }
  if (!CHECKS.every((t) => miss(curve.at(t)) <= tolerance)) return null
  const half = Math.atan2(sine, cosine)
  return { ...arcSegment({ xAxis, yAxis, origin }, -half, 2 * half), from, to }
}
