import { boundsContain, type Bounds } from '@shared/geometry/bounds'
import { fromPair, vec } from '@shared/geometry/vec'
import type { Excitation } from '@shared/model/excitation'
import { bareField } from '@workers/waves/bare-field'
import type { IncidentWave } from '@workers/waves/incident'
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

/** The sources that stand in the bare fluid, or those in cuts beyond its walls. */
export function sourcesIn(
  { excitation, enclosure }: { excitation: Excitation; enclosure: Enclosure },
  isBeyond: boolean,
): Excitation {
  const { direction, pointSources, strengths } = excitation
  const isKept = (_: unknown, i: number): boolean =>
    boundsContain(enclosure.fluid, fromPair(pointSources[i])) !== isBeyond
  return {
    ...excitation,
    direction: isBeyond ? null : direction,
    pointSources: pointSources.filter(isKept),
    strengths: strengths.filter(isKept),
  }
}

/** The field without the obstacles. There is none beyond the walls, even in a cut. */
export function bareWave(problem: Problem, enclosure: Enclosure): IncidentWave {
  const sample = bareField(exteriorOf(problem, enclosure), sourcesIn({ ...problem, enclosure }, false))
  return {
    sample: (x, y, out) => (boundsContain(enclosure.fluid, vec(x, y)) ? sample(x, y, out) : void out.fill(0)),
    regularCoefficients() {
      throw new Error('Only a wave in free space without absorption is expanded in modes about a body.')
    },
  }
}
