import { compose, scaling, translation } from '@shared/geometry/affine'
import { directionAt, type Piece } from '@shared/geometry/piece'
import { arcSegment, pieceOf, type Segment } from '@shared/geometry/segment'
import { add, angleOf, cross, distance, norm, scale, subtract, turn, vec, type Vec } from '@shared/geometry/vec'
import type { Shape } from '@shared/document/schema'
import { bendBetween, isCorner, partOf, segmentsOf, shapeOfSegments, type PointShape } from './segments'
import { verticesOf } from './vertices'

/** In a segment's parameter: a fillet that ends this near a joint ends on it. */
const SLACK = 1e-9

/**
 * Rounds one vertex, or every corner, with circular arcs that are tangent to both sides.
 * Null if the radius is too large for them.
 */
export function filleted(shape: PointShape, radius: number, vertex: number | null = null): Shape | null {
  let loop: Segment[] | null = segmentsOf(shape)
  for (const corner of cornersToRound(shape, vertex)) {
    const gaps: number[] = loop.map(({ from }) => distance(from, corner))
    const i = gaps.indexOf(Math.min(...gaps))
    loop = gaps[i] <= SLACK * radius ? roundStart([...loop.slice(i), ...loop.slice(0, i)], radius) : null
    if (!loop) return null
  }
  return shapeOfSegments(loop)
}

export function cornersToRound(shape: PointShape, vertex: number | null): Vec[] {
  const corners = segmentsOf(shape).flatMap(({ from }, i, loop) => (isCorner(loop, i) ? [from] : []))
  if (vertex === null) return corners
  const { point } = verticesOf(shape)[vertex]
  return corners.filter((corner) => distance(corner, point) <= 1e-12 * norm(point))
}

/** The largest radius that fits, to a thousandth, given one that does not. Zero if none does. */
export function largestFillet(shape: PointShape, tooLarge: number, vertex: number | null = null): number {
  let fits = tooLarge
  do fits /= 2
  while (fits > 1e-9 * tooLarge && !filleted(shape, fits, vertex))
  if (fits <= 1e-9 * tooLarge) return 0
  for (let step = fits / 2; step > 2e-4 * fits; step /= 2) if (filleted(shape, fits + step, vertex)) fits += step
  return fits
}

/** Rounds the corner where a loop starts and ends. A place on the loop is a segment's index plus its parameter. */
function roundStart(loop: Segment[], radius: number): Segment[] | null {
  const pieces = loop.map(pieceOf)
  const count = loop.length
  const bend = bendBetween(pieces[count - 1], pieces[0])
  const corners = loop.flatMap((_, i) => (i > 0 && isCorner(loop, i) ? [i] : []))
  const firstCorner = corners[0] ?? count
  const lastCorner = corners.at(-1) ?? 0
  const ahead = offsetCurve(pieces, 0, firstCorner, Math.sign(bend) * radius)
  const behind = offsetCurve(pieces, lastCorner, count, Math.sign(bend) * radius)

  // The centre is where the two sides' offset curves cross. Newton's method starts from the answer for two lines.
  const setback = radius * Math.tan(Math.abs(bend) / 2)
  let t = Math.min(firstCorner / 2, setback / norm(pieces[0].tangent(0.01)))
  let s = count - Math.min((count - lastCorner) / 2, setback / norm(pieces[count - 1].tangent(0.99)))
  const slope = (curve: (u: number) => Vec, u: number): Vec => scale(subtract(curve(u + 1e-6), curve(u - 1e-6)), 5e5)
  for (let i = 0; i < 40 && Number.isFinite(s + t); i++) {
    const gap = subtract(behind(s), ahead(t))
    if (norm(gap) <= 1e-14 * radius) break
    const alongT = slope(ahead, t)
    const alongS = slope(behind, s)
    const [stepT, stepS] = [cross(gap, alongS), cross(gap, alongT)].map((area) => area / cross(alongT, alongS))
    const damping = Math.min(1, 1 / Math.max(Math.abs(stepT), Math.abs(stepS)))
    t += damping * stepT
    s += damping * stepS
  }
  const inRange = t > 0 && t <= firstCorner + SLACK && s >= lastCorner - SLACK && s < count && t < s
  if (!inRange || !(distance(behind(s), ahead(t)) <= SLACK * radius)) return null

  const kept = loop.flatMap((segment, i) => {
    const from = t - i < SLACK ? 0 : t - i
    const to = s - i > 1 - SLACK ? 1 : s - i
    return to - from > SLACK ? [partOf(segment, from, to)] : []
  })
  const centre = ahead(t)
  const from = kept[kept.length - 1].to
  const to = kept[0].from
  const short = turn(subtract(from, centre), subtract(to, centre))
  const sweep = short * bend > 0 ? short : short + Math.sign(bend) * 2 * Math.PI
  const arc = arcSegment(compose(translation(centre), scaling(radius)), angleOf(subtract(from, centre)), sweep)
  return [...kept, { ...arc, from, to }]
}

/** The curve so far to the left of a run of pieces. Beyond the run it goes straight on. */
function offsetCurve(pieces: Piece[], first: number, end: number, offset: number): (u: number) => Vec {
  return (u) => {
    const i = Math.min(end - 1, Math.max(first, Math.floor(u)))
    const t = Math.min(1, Math.max(0, u - i))
    const { x, y } = directionAt(pieces[i], t)
    return add(add(pieces[i].at(t), scale(pieces[i].tangent(t), u - i - t)), vec(-offset * y, offset * x))
  }
}
