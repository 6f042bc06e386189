import { add, cross, distance, dot, norm, polar, scale, subtract, unit, vec, type Vec } from '@shared/geometry/vec'
import { bisect } from './bisect'
import type { WallCurve } from './wall-curve'

/** A body is symmetric if it misses its mirror image by less than this share of its perimeter. */
const TOLERANCE = 1e-8
/** A body with more axes than this, such as a fine gear, is tried only along x and y. */
const HIGHEST_MOMENT = 24
const SAMPLES = 1024

export interface MirrorAxis {
  point: Vec
  direction: Vec
  /** The arc length at which the axis crosses the wall, at its end toward +x. The other crossing is half a lap on. */
  crossing: number
}

/**
 * An axis about which the wall is its own mirror image, if there is one; that along x is tried first. About an axis at
 * the angle φ, every moment ∮(z − centroid)^k ds has the phase kφ up to a multiple of π, which gives the candidates.
 */
export function findMirrorAxis(wall: WallCurve): MirrorAxis | null {
  const samples = Array.from({ length: SAMPLES }, (_, i) => wall.at((wall.length * i) / SAMPLES))
  const centroid = scale(samples.reduce(add), 1 / SAMPLES)
  for (const angle of [0, Math.PI / 2, ...candidateAngles(samples.map((point) => subtract(point, centroid)))]) {
    const axis = axisNear(wall, centroid, polar(1, angle))
    if (axis) return axis
  }
  return null
}

function candidateAngles(points: Vec[]): number[] {
  const reach = Math.max(...points.map(norm))
  let powers = points.map((point) => scale(point, 1 / reach))
  let best = { order: 1, moment: vec(0, 0) }
  for (let order = 2; order <= HIGHEST_MOMENT; order++) {
    powers = powers.map(({ x, y }, i) =>
      vec((x * points[i].x - y * points[i].y) / reach, (x * points[i].y + y * points[i].x) / reach),
    )
    const moment = powers.reduce(add)
    if (norm(moment) > norm(best.moment)) best = { order, moment }
  }
  const phase = Math.atan2(best.moment.y, best.moment.x)
  return Array.from({ length: best.order }, (_, i) => (phase + i * Math.PI) / best.order)
}

/** The sampled moments give an axis only roughly. Its crossing is where points a quarter lap either way are equally far. */
function axisNear(wall: WallCurve, centroid: Vec, direction: Vec): MirrorAxis | null {
  const { points, arcs, length } = wall
  const sides = points.map((point) => cross(direction, subtract(point, centroid)))
  const next = (i: number): number => (i + 1) % points.length
  const crossings = points.flatMap((_, i) =>
    sides[i] > 0 === sides[next(i)] > 0
      ? []
      : arcs[i] + ((arcs[i + 1] - arcs[i]) * sides[i]) / (sides[i] - sides[next(i)]),
  )
  if (crossings.length < 2) return null
  const reach = length / 500
  for (const rough of crossings.slice(0, 4)) {
    const corner = wall.joints.find(({ at }) => Math.abs(wall.wrap(at - rough + reach) - reach) < reach / 100)
    for (const crossing of [
      corner?.at ?? rough,
      ...[4, 7].map((part) => balanced(wall, rough, reach, length / part)),
    ]) {
      if (isMirroredAbout(wall, crossing)) return axisThrough(wall, crossing)
    }
  }
  return null
}

/** The place near `rough` that is as far from the wall `offset` ahead as from the wall `offset` behind. */
function balanced(wall: WallCurve, rough: number, reach: number, offset: number): number {
  const isNearerAhead = (arc: number): boolean =>
    distance(wall.at(arc), wall.at(arc + offset)) < distance(wall.at(arc), wall.at(arc - offset))
  const atEnd = isNearerAhead(rough + reach)
  return bisect(rough - reach, rough + reach, (arc) => isNearerAhead(arc) === atEnd, 40)
}

function axisThrough(wall: WallCurve, arc: number): MirrorAxis {
  const opposite = arc + wall.length / 2
  const along = subtract(wall.at(arc), wall.at(opposite))
  const isForward = Math.abs(along.x) > 1e-6 * Math.abs(along.y) ? along.x > 0 : along.y > 0
  const end = wall.wrap(isForward ? arc : opposite)
  const crossing = wall.joints.find(({ at }) => wall.isSamePlace(at, end))?.at ?? end
  return { point: wall.at(crossing), direction: scale(unit(along), isForward ? 1 : -1), crossing }
}

function isMirroredAbout(wall: WallCurve, crossing: number): boolean {
  const axis = axisThrough(wall, crossing)
  const matches = (arc: number): boolean =>
    distance(mirrored(axis, wall.at(arc)), wall.at(2 * crossing - arc)) < TOLERANCE * wall.length
  // A few places first, since most candidates fail at once.
  return [0.11, 0.23, 0.37].every((share) => matches(crossing + share * wall.length)) && wall.arcs.every(matches)
}

function mirrored({ point, direction }: MirrorAxis, other: Vec): Vec {
  const foot = add(point, scale(direction, dot(subtract(other, point), direction)))
  return subtract(scale(foot, 2), other)
}
