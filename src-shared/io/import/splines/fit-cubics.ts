import { cubicBezier, directionAt, portion, type Piece } from '@shared/geometry/piece'
import { add, cross, distance, dot, norm, scale, subtract, type Vec } from '@shared/geometry/vec'
import { cubicSegment, type Segment } from '@shared/geometry/segment'

const SAMPLES = Array.from({ length: 9 }, (_, i) => (i + 1) / 10)
/** The error may peak between the samples. */
const SAFETY = 0.8
const ITERATIONS = 8
const LEAST_STEP = 1e-4

interface Fit {
  segment: Segment
  error: number
}

/** Cubics within `tolerance` of a curve, each tangent to it at both ends and about as long as it can be. */
export function fitCubics(curve: Piece, tolerance: number): Segment[] {
  const allowed = Math.max(SAFETY * tolerance, 2e-15 * norm(curve.at(0)))
  const segments: Segment[] = []
  for (let start = 0, step = 1; start < 1;) {
    const remaining = Math.ceil((1 - start) / step)
    const end = remaining === 1 ? 1 : start + (1 - start) / remaining
    const { segment, error } = fitCubic(portion(curve, start, end), allowed)
    const fits = error <= allowed || step <= LEAST_STEP
    // With free handles, the error falls as the sixth power of the length (de Boor, Höllig and Sabin 1987).
    const growth = Math.min(2, Math.max(0.1, 0.95 * (allowed / error) ** (1 / 6) || 0))
    step = Math.max(LEAST_STEP, (end - start) * growth)
    if (!fits) continue
    segments.push(segment)
    start = end
  }
  return segments
}

/** Starts from Hermite's cubic, and adjusts its handles' lengths by Gauss-Newton on the distances to the curve. */
function fitCubic(curve: Piece, goal: number): Fit {
  const from = curve.at(0)
  const to = curve.at(1)
  const leaving = directionAt(curve, 0)
  const arriving = directionAt(curve, 1)
  const feet = [...SAMPLES]
  let a = norm(curve.tangent(0)) / 3
  let b = norm(curve.tangent(1)) / 3
  const controls = (): [Vec, Vec] => [add(from, scale(leaving, a)), add(to, scale(arriving, -b))]
  let best: Fit = { segment: cubicSegment(from, ...controls(), to), error: Infinity }

  for (let iteration = 0; iteration < ITERATIONS && a >= 0 && b >= 0; iteration++) {
    const cubic = cubicBezier(from, ...controls(), to)
    let aa = 0
    let ab = 0
    let bb = 0
    let ar = 0
    let br = 0
    let error = 0
    SAMPLES.forEach((s, k) => {
      const point = cubic.at(s)
      feet[k] = footOf(curve, point, feet[k])
      const foot = curve.at(feet[k])
      const along = directionAt(curve, feet[k])
      const residual = cross(along, subtract(point, foot))
      const byA = 3 * s * (1 - s) ** 2 * cross(along, leaving)
      const byB = -3 * s * s * (1 - s) * cross(along, arriving)
      aa += byA * byA
      ab += byA * byB
      bb += byB * byB
      ar += byA * residual
      br += byB * residual
      error = Math.max(error, distance(point, foot))
    })
    if (error < best.error) best = { segment: cubicSegment(from, ...controls(), to), error }
    if (error < 1e-3 * goal) break
    const determinant = aa * bb - ab * ab
    const stepA = (bb * ar - ab * br) / determinant
    const stepB = (aa * br - ab * ar) / determinant
    // One combination of the handles only changes the speed, to first order, so a full step can be wild.
    const damping = Math.min(1, (0.1 * distance(from, to)) / Math.hypot(stepA, stepB))
    a -= damping * stepA
    b -= damping * stepB
  }
  return best
}

/** The parameter of the curve's nearest point, from a close guess. */
function footOf(curve: Piece, point: Vec, t: number): number {
  for (let i = 0; i < 6; i++) {
    const tangent = curve.tangent(t)
    const step = dot(subtract(point, curve.at(t)), tangent) / dot(tangent, tangent) || 0
    t = Math.min(1, Math.max(0, t + step))
    if (Math.abs(step) < 1e-7) break
  }
  return t
}
