import { enclosingCircle } from '@shared/geometry/enclosing-circle'
import type { Outline } from '@shared/geometry/outline'
import { add, distance, dot, scale, subtract, type Vec } from '@shared/geometry/vec'
import { findMirrorAxis, type MirrorAxis } from './mirror-axis'
import { findTrailingEdge, type TrailingEdge } from './trailing-edge'
import { WallCurve } from './wall-curve'

/** What the generator needs to know of an outline, in scene coordinates. */
export interface Body {
  wall: WallCurve
  /** The centre of the smallest circle round it, and of the far field. */
  centre: Vec
  /** The radius of that circle. */
  reach: number
  /** Its greatest length. */
  chord: number
  axis: MirrorAxis | null
  tail: TrailingEdge | null
}

export function describeBody(outline: Outline, hasCut = false): Body {
  const wall = new WallCurve(outline)
  const axis = findMirrorAxis(wall)
  let { centre } = enclosingCircle(outline)
  if (axis) centre = add(axis.point, scale(axis.direction, dot(subtract(centre, axis.point), axis.direction)))
  const reach = distance(centre, farthestFrom(centre, wall.points))
  // An end of the greatest length lies at least √3 − 1 of the reach from the centre (Jung's theorem).
  const outer = wall.points.filter((point) => distance(point, centre) > 0.73 * reach)
  const stride = Math.ceil(outer.length / 64)
  const chord = outer.reduce((longest, point, i) => {
    if (i % stride > 0) return longest
    const end = farthestFrom(point, outer)
    return Math.max(longest, distance(end, farthestFrom(end, outer)))
  }, 0)
  return { wall, centre, reach, chord, axis, tail: findTrailingEdge(wall, chord, hasCut) }
}

function farthestFrom(origin: Vec, points: Vec[]): Vec {
  return points.reduce((best, point) => (distance(point, origin) > distance(best, origin) ? point : best))
}
