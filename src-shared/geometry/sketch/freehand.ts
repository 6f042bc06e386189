import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { segmentGap, signedArea } from '@shared/geometry/polygon'
import { add, distance, lerp, norm, radians, scale, subtract, turn, type Vec } from '@shared/geometry/vec'
import { fitSpline } from './fit-spline'
import type { PointShape } from './segments'

/** Lengths are in pixels, the scale on which a hand wavers. */
const SPACING = 2
const TOLERANCE = 2.5
const NEAR_MISS = 24
const LEAST_AREA = 100
/** A corner turns this much between the chords to the samples so far before and after it. */
const CORNER_TURN = radians(50)
const CORNER_REACH = 6
const SMOOTHING_PASSES = 8

/** A tidy closed outline from a stroke of the pointer, or null if it encloses next to nothing. */
export function tidyStroke(stroke: Vec[], pixel: number): PointShape | null {
  const loop = drawnShut(withoutOvershoot(stroke), pixel)
  if (loop.length < 3 || Math.abs(signedArea(loop)) < LEAST_AREA * pixel ** 2) return null
  let points = resampled(loop, SPACING * pixel)
  const count = points.length
  const at = (i: number): Vec => points[(i + count) % count]
  const bend = (i: number, reach: number): number =>
    Math.abs(turn(subtract(at(i), at(i - reach)), subtract(at(i + reach), at(i))))

  const bends = points.map((_, i) => bend(i, CORNER_REACH))
  const corners = bends.map((own, i) => {
    for (let k = 1; k <= CORNER_REACH; k++) {
      if (bends[(i + k) % count] > own || bends[(i - k + count) % count] >= own) return false
    }
    // A round bend turns twice as much over twice the reach; a corner does not.
    return own > CORNER_TURN && bend(i, 2 * CORNER_REACH) < 1.6 * own
  })
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    points = points.map((point, i) => (corners[i] ? point : lerp(point, lerp(at(i - 1), at(i + 1), 0.5), 0.5)))
  }
  const tolerance = Math.max(TOLERANCE * pixel, 0.008 * diagonalOf(boundsOf(points)))
  return fitSpline(
    points.map((point, i) => ({ point, corner: corners[i] })),
    tolerance,
  )
}

/** A hand that closes a loop often runs on past its start: across it, or alongside. */
function withoutOvershoot(stroke: Vec[]): Vec[] {
  const quarter = Math.floor(stroke.length / 4)
  for (let j = stroke.length - quarter; j < stroke.length; j++) {
    for (let i = 1; i < quarter; i++) {
      const { gap, place } = segmentGap(stroke[i - 1], stroke[i], stroke[j - 1], stroke[j])
      if (gap === 0) return [place, ...stroke.slice(i, j), place]
    }
  }
  let end = stroke.length - 1
  for (let j = end - quarter; j < stroke.length - 1; j++) {
    if (distance(stroke[j], stroke[0]) < distance(stroke[end], stroke[0])) end = j
  }
  return stroke.slice(0, end + 1)
}

/** Ends that nearly meet are drawn together along the whole stroke, since a line between them would make a step. */
function drawnShut(stroke: Vec[], pixel: number): Vec[] {
  const last = stroke.length - 1
  const gap = subtract(stroke[0], stroke[last])
  if (last < 8 || norm(gap) > Math.min(NEAR_MISS * pixel, diagonalOf(boundsOf(stroke)) / 8)) return stroke
  return stroke.map((point, i) => add(point, scale(gap, i / last - 0.5)))
}

function resampled(loop: Vec[], spacing: number): Vec[] {
  const points: Vec[] = []
  let along = 0
  loop.forEach((from, i) => {
    const to = loop[(i + 1) % loop.length]
    const length = distance(from, to)
    for (; along < length; along += spacing) points.push(lerp(from, to, along / length))
    along -= length
  })
  return points
}
