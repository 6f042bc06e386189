import { diagonalOf } from '@shared/geometry/bounds'
import { distanceToSegment, polygonContains } from '@shared/geometry/polygon'
import { add, distance, fromPair, polar, vec, type Vec } from '@shared/geometry/vec'
import type { Obstacle, Pair } from '@shared/document/schema'
import { withoutNoise } from '@shared/units/rounding'
import { obstacleBounds } from './extents'
import { polygonOf } from '@shared/geometry/traced-outlines'

const PIXELS_ACROSS = 400
const SCAN_LINES = 23

/** It traces a copy of the shape, so that the canvas's cached polygon is not replaced. */
function outlineOf(obstacle: Obstacle): Vec[] {
  const size = diagonalOf(obstacleBounds(obstacle))
  return size > 0 ? polygonOf({ ...obstacle }, PIXELS_ACROSS / size) : []
}

export const encloses = (obstacle: Obstacle, point: Pair): boolean =>
  polygonContains(outlineOf(obstacle), fromPair(point))

/** Points along level lines between their crossings of the outline, which finds the inside of the thinnest shell. */
function innerPoints(obstacle: Obstacle, polygon: Vec[]): Vec[] {
  const { bottom, top } = obstacleBounds(obstacle)
  return Array.from({ length: SCAN_LINES }, (_, line) => {
    const y = bottom + ((line + 0.5) / SCAN_LINES) * (top - bottom)
    const crossings = polygon
      .flatMap((a, i) => {
        const b = polygon[(i + 1) % polygon.length]
        return a.y > y === b.y > y ? [] : a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)
      })
      .sort((a, b) => a - b)
    return crossings.flatMap((x, i) =>
      i % 2 ? [] : [0.5, 0.25, 0.75].map((t) => vec(x + t * (crossings[i + 1] - x), y)),
    )
  }).flat()
}

/** A place for one more enclosed source, well clear of the wall and of those taken. Null if the shape cannot be read. */
export function placeInside(obstacle: Obstacle, taken: readonly Pair[] = []): Pair | null {
  const polygon = outlineOf(obstacle)
  const clearanceAt = (point: Vec): number =>
    Math.min(
      polygon.reduce(
        (least, a, i) => Math.min(least, distanceToSegment(a, polygon[(i + 1) % polygon.length], point)),
        Infinity,
      ),
      ...taken.map((other) => distance(point, fromPair(other))),
    )
  const [best] = innerPoints(obstacle, polygon)
    .map((point) => ({ point, clearance: clearanceAt(point) }))
    .sort((a, b) => b.clearance - a.clearance)
  if (!(best?.clearance > 0)) return null
  // Off centre, since a source at the centre of a circle would test one mode alone.
  const { x, y } = add(best.point, polar(0.3 * best.clearance, 0.6))
  const step = 10 ** Math.floor(Math.log10(best.clearance / 10))
  return [withoutNoise(step * Math.round(x / step)), withoutNoise(step * Math.round(y / step))]
}
