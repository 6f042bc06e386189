import type { Chord } from '@shared/geometry/chord'
import { distance, type Vec } from '@shared/geometry/vec'

/** A place near which the field varies quickly, such as a point source or a neighbour's corner. */
export interface RefinementPoint {
  point: Vec
  /** How far behind the point the field's singularity lies. */
  depth: number
  /** How far from the wall its cause stands, at least. */
  gap: number
}

/** How long cell edges may be. Like everything in a grid, lengths are in units of the body's radius. */
export interface Spacing {
  longest: number
  /** Shorter than `longest` where a wave is bound to the wall. */
  longestOnWall: number
  /** The angle through which the wall may turn along one cell. */
  wallTurn: number
  /** A cell's size over its distance from a singularity. */
  reach: number
  refinementPoints: RefinementPoint[]
  /** A further limit on a part of the wall. */
  alongWall?(chord: Chord): number
}

export function sizeAt(
  { longest, reach, refinementPoints }: Pick<Spacing, 'longest' | 'reach' | 'refinementPoints'>,
  point: Vec,
): number {
  let size = longest
  for (const target of refinementPoints) size = Math.min(size, reach * (distance(point, target.point) + target.depth))
  return size
}
