import { gentleChords, type Chord } from '@shared/geometry/chord'
import type { Outline } from '@shared/geometry/outline'
import { circularArc, line, type Piece } from '@shared/geometry/piece'
import { profileOf } from '@shared/geometry/profile'
import { vec } from '@shared/geometry/vec'
import type { Role } from './lattice'

/** The edge of the fluid in the upper half plane: the profile, out along the axis, over the sphere, and back. */
export function meridianEdge(section: Outline, radius: number): { outline: Outline; roles: Map<Piece, Role> } {
  const profile = profileOf(section)
  const roles = new Map<Piece, Role>([
    [line(profile[profile.length - 1].at(1), vec(-radius, 0)), 'axis'],
    [circularArc(vec(0, 0), radius, Math.PI, -Math.PI), 'sphere'],
    [line(vec(radius, 0), profile[0].at(0)), 'axis'],
  ])
  const pieces = [...profile, ...roles.keys()]
  return { outline: { pieces, chords: pieces.flatMap(gentleChords), size: section.size }, roles }
}

/** Where the wall is steeper than this, its own curvature and its corners set the sizes. */
const SLENDER_SLOPE = 0.4

/**
 * Beside a slender body the field goes as log ρ or a power of 1/ρ, so cells there are at most `reach` times the
 * distance from the axis. Toward a sharp tip that stops at the distance `tip` from it.
 */
export function slenderSize({ start, end }: Chord, reach: number, tip: number): number {
  const slope = Math.abs((end.y - start.y) / (end.x - start.x))
  return slope < SLENDER_SLOPE ? reach * Math.max((start.y + end.y) / 2, slope * tip) : Infinity
}
