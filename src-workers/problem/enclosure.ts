import type { Bounds } from '@shared/geometry/bounds'
import type { Problem } from '@shared/model/problem'
import type { Wall } from '@shared/model/surfaces'
import { complex } from '@workers/math/complex'
import type { Exterior } from '@workers/waves/exterior'
import type { Guide } from '@workers/waves/guide'
import { impenetrableWall } from '@workers/waves/wall-condition'

/** The fluid before any body is put in it, in scene coordinates. */
export interface Enclosure {
  /** Its sides are infinite where no wall bounds it. */
  fluid: Bounds
  /** The surface of those walls. */
  wall: Wall | null
  /** Waves leave as its modes, and not toward a far field. */
  guide?: Guide
}

export const EVERYWHERE: Bounds = { left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity }

/** The open space in which the arriving wave travels. A duct's plane mode is that of free space. */
export function exteriorOf(
  { symmetry, wavenumber, attenuation }: Pick<Problem, 'symmetry' | 'wavenumber' | 'attenuation'>,
  { wall, guide }: Enclosure,
): Exterior {
  const isDuct = guide !== undefined && guide.type !== 'periodic'
  const ground = wall && !isDuct ? impenetrableWall(wall, wavenumber) : null
  return { symmetry, wavenumber: complex(wavenumber, attenuation), ground }
}
