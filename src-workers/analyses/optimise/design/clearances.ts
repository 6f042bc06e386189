import { boundsContain, boundsMeet, padded, type Bounds } from '@shared/geometry/bounds'
import { distanceToSegment, nearestFraction } from '@shared/geometry/polygon'
import { distance, dot, lerp, subtract, vec, type Vec } from '@shared/geometry/vec'
import type { SampledWall } from './sampled-wall'

/** The sampled wall of each part of one design. */
export type Walls = (part: number) => SampledWall

/** The distance between two places that were found in one design, as a function of any design close to it. */
export interface Clearance {
  place: Vec
  widthIn(walls: Walls): number
}

/** Two places of one outline face each other if their normals are opposed to within 60°, and each lies within 45° of the other's. */
const OPPOSED = -0.5
const AHEAD = Math.SQRT1_2

function between(from: number, sample: number, to: number, segment: number, shift: Vec, place: Vec): Clearance {
  return {
    place,
    widthIn(walls) {
      const own = walls(from).samples[sample]
      const { [segment]: start, [segment + 1]: end } = walls(to).samples
      return (
        distanceToSegment(start.point, end.point, subtract(own.point, shift)) - own.sag - Math.max(start.sag, end.sag)
      )
    },
  }
}

/** The segment nearest to a point, of those within `horizon` that are admitted, or −1. */
function nearestSegment(
  { samples }: SampledWall,
  point: Vec,
  horizon: number,
  admits?: (segment: number) => boolean,
): number {
  let nearest = -1
  let least = horizon
  for (let i = 0; i < samples.length; i++) {
    if (samples[i].isLast || admits?.(i) === false) continue
    const width = distanceToSegment(samples[i].point, samples[i + 1].point, point)
    if (width >= least) continue
    least = width
    nearest = i
  }
  return nearest
}

/** Across one shape, or across a slot in it if `side` is 1. */
export function acrossShape(walls: Walls, part: number, side: 1 | -1, horizon: number): Clearance[] {
  const wall = walls(part)
  const { samples } = wall
  return samples.flatMap(({ point, normal }, i) => {
    const segment = nearestSegment(wall, point, horizon, (j) => {
      if (dot(normal, samples[j].normal) > OPPOSED) return false
      const { [j]: start, [j + 1]: end } = samples
      const foot = lerp(start.point, end.point, nearestFraction(start.point, end.point, point))
      return side * dot(normal, subtract(foot, point)) > AHEAD * distance(foot, point)
    })
    return segment < 0 ? [] : between(part, i, part, segment, vec(0, 0), point)
  })
}

/** From one shape's samples to another shape, which is moved along x by `shift`. */
export function betweenShapes(walls: Walls, from: number, to: number, shift: number, horizon: number): Clearance[] {
  const { bounds } = walls(to)
  const offset = vec(shift, 0)
  const near = padded({ ...bounds, left: bounds.left + shift, right: bounds.right + shift }, horizon)
  if (!boundsMeet(walls(from).bounds, near)) return []
  return walls(from).samples.flatMap(({ point }, i) => {
    const segment = boundsContain(near, point) ? nearestSegment(walls(to), subtract(point, offset), horizon) : -1
    return segment < 0 ? [] : between(from, i, to, segment, offset, point)
  })
}

/** To one straight wall of the surroundings. */
export function toSurroundings(
  walls: Walls,
  part: number,
  fluid: Bounds,
  side: keyof Bounds,
  horizon: number,
): Clearance[] {
  const axis = side === 'left' || side === 'right' ? 'x' : 'y'
  const sign = side === 'left' || side === 'bottom' ? 1 : -1
  return walls(part).samples.flatMap(({ point: place }, i) => {
    const widthIn = (other: Walls): number => {
      const { point, sag } = other(part).samples[i]
      return sign * (point[axis] - fluid[side]) - sag
    }
    return widthIn(walls) < horizon ? { place, widthIn } : []
  })
}

/** To a receiver or a point source. */
export function toPoint(walls: Walls, part: number, place: Vec, horizon: number): Clearance[] {
  const segment = boundsContain(padded(walls(part).bounds, horizon), place)
    ? nearestSegment(walls(part), place, horizon)
    : -1
  const widthIn = (other: Walls): number => {
    const { [segment]: start, [segment + 1]: end } = other(part).samples
    return distanceToSegment(start.point, end.point, place)
  }
  return segment < 0 ? [] : [{ place, widthIn }]
}
