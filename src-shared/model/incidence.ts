import { boundsOf, centreOf, diagonalOf } from '@shared/geometry/bounds'
import { flatten } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { angleOf, degrees, fromPair, norm, subtract } from '@shared/geometry/vec'
import type { Problem } from './problem'

/** How closely the walls are followed to find their centre, as a share of their size. */
const FLATNESS = 1e-6
/** A source nearer the centre than this share of the obstacles' extent would have its bearing set by that error. */
const AT_CENTRE = 100 * FLATNESS

/**
 * The way that the incident wave travels where it meets the obstacles, in degrees; backscatter is F opposite to it.
 * For a point source it is the bearing from the source to the centre of the box around the obstacles, so it does not
 * depend on where the origin is. Null for a source at that centre, and for enclosed sources. The outlines must be valid.
 */
export function incidenceDirection({ excitation, bodies }: Problem): number | null {
  const { direction, pointSources } = excitation
  if (direction !== null) return direction
  if (pointSources.length !== 1 || bodies.length === 0) return null
  const bounds = boundsOf(bodies.map(placedOutline).flatMap((outline) => flatten(outline, FLATNESS * outline.size)))
  const path = subtract(centreOf(bounds), fromPair(pointSources[0]))
  // Rounded, so that a source level with the centre gives 0 and not 1e-15.
  return norm(path) > AT_CENTRE * diagonalOf(bounds) ? Number(degrees(angleOf(path)).toFixed(9)) + 0 : null
}

/** The angle of backscatter, from 0° up to 360°. */
export const backAngle = (direction: number): number => ((direction % 360) + 540) % 360
