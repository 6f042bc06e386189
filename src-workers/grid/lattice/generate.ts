import { perimeterOf, type Outline } from '@shared/geometry/outline'
import { lerp, norm } from '@shared/geometry/vec'
import { fit, isUnfolded, type FittedLattice } from './fit'
import { edgeLengths, GridFailure, rimEdge, verticesOf } from './lattice'
import { ringLattice } from './ring'
import { sizeAt, type Spacing } from './spacing'
import { divideWall, divideWallInto } from './wall/divide'
import { FAN_ANGLE, type Joint } from './wall/joints'
import type { WallSegment } from './wall/segment'

export interface RingOutline {
  /** In units of the body's radius, about the centre of its circle. */
  outline: Outline
  joints: Joint[]
  radius: number
  spacing: Spacing
}

/** A ring is kept only within these; `oversize` is against the spacing, `firstHeight` against the wall segment. */
const RING_LIMITS = { skew: 62, leastJacobian: 0.15, oversize: 1.25, firstHeight: 3.5 }

/** One block of rays and rings, or null where that gives poor or wasteful cells. */
export function goodRing(request: RingOutline): FittedLattice | null {
  const { joints, radius, spacing } = request
  if (joints.some(({ angle, graded }) => graded && angle > 4 * FAN_ANGLE)) return null
  const wall = divideWall(request.outline, joints, ringSpacing(request))
  const rings = ringsFor(wall, request)
  // A ring carries every wall segment out to the circle, which wastes cells when the wall has many.
  if (wall.length * rings > 3.5 * wall.length + (Math.PI * radius ** 2) / spacing.longest ** 2) return null
  const lattice = ringLattice(wall, radius, rings)
  const fitted = lattice && fit(lattice)
  return fitted && isGoodRing(fitted, spacing) ? fitted : null
}

/** A ring with the numbers of cells that the user fixed, good or not. */
export function countedRing(request: RingOutline, counts: { around?: number; outward?: number }): FittedLattice {
  const { outline, joints, radius } = request
  const spacing = ringSpacing(request)
  const wall = counts.around
    ? divideWallInto(counts.around, outline, joints, spacing)
    : divideWall(outline, joints, spacing)
  const lattice = ringLattice(wall, radius, counts.outward ?? ringsFor(wall, request))
  const fitted = lattice && fit(lattice)
  if (fitted?.quality.every(isUnfolded)) return fitted
  throw new GridFailure('a ring with these counts folds; raise them, or leave them out')
}

/** Rays spread on their way out, so a wall shorter than the circle needs shorter segments. */
function ringSpacing({ outline, radius, spacing }: RingOutline): Spacing {
  return {
    ...spacing,
    longestOnWall: Math.min(spacing.longestOnWall, (spacing.longest * perimeterOf(outline)) / (2 * Math.PI * radius)),
  }
}

function ringsFor(wall: WallSegment[], { radius, spacing }: RingOutline): number {
  const widestGap = radius - Math.min(...wall.map(({ start }) => norm(start)))
  const shortest = Math.min(...wall.map(({ length }) => length))
  const forDetail = Math.log(1 + (radius - 1) / shortest) / Math.log(2.5)
  return Math.max(1, Math.ceil(widestGap / spacing.longest - 0.1), Math.ceil(forDetail))
}

function isGoodRing(lattice: FittedLattice, spacing: Spacing): boolean {
  const vertices = verticesOf(lattice)
  return lattice.cells.every((cell, i) => {
    const { skew, leastJacobian } = lattice.quality[i]
    const lengths = edgeLengths(cell, vertices)
    const longest = Math.max(...lengths) / (cell.length === 3 ? Math.SQRT2 : 1)
    const onWall = lengths.filter((_, j) => rimEdge(lattice, cell[j], cell[(j + 1) % cell.length])?.on === 'wall')
    return (
      skew < RING_LIMITS.skew &&
      leastJacobian > RING_LIMITS.leastJacobian &&
      longest < RING_LIMITS.oversize * sizeAt(spacing, lerp(vertices[cell[0]], vertices[cell[2]], 0.5)) &&
      longest < RING_LIMITS.firstHeight * Math.min(...onWall)
    )
  })
}
