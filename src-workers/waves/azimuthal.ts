import type { Pair } from '@shared/document/schema'
import { radians } from '@shared/geometry/vec'
import { hasIncidentWave, type Excitation } from '@shared/model/excitation'
import { besselJ } from '@workers/math/bessel'
import { complex } from '@workers/math/complex'
import { bareOrder } from './bare-field'
import type { Exterior } from './exterior'
import { incidentWave, type IncidentWave } from './incident'
import type { Sampler } from './outgoing'

// Around the x axis a wave is Σ u_m(x, ρ) cos mφ, with φ measured from +y. Samplers write u, ∂u/∂x and ∂u/∂ρ.

/** A mode lit more weakly than this resonates over a band narrower than the rounding of the wavenumber. */
const FAINTEST_TRAPPED = 1e-9

/**
 * How many orders m, from 0, light a body of the given greatest radius to `accuracy`. A wave that runs round it with the
 * wavenumber `guided` may resonate, so its orders count however weakly they are lit.
 */
export function azimuthCount(
  { direction }: Excitation,
  wavenumber: number,
  radius: number,
  accuracy: number,
  guided = wavenumber,
): number {
  if (direction === null) return 1
  const across = wavenumber * radius * Math.abs(Math.sin(radians(direction % 180)))
  if (across === 0) return 1
  const negligible = accuracy * Math.min(1, wavenumber * radius) ** 2
  const sizes = besselJ(Math.ceil(across + 12 * Math.cbrt(across)) + 20, across)
  return (
    1 +
    Math.max(
      0,
      sizes.findLastIndex(
        (size, m) => Math.abs(size) > (m <= guided * radius ? Math.min(negligible, FAINTEST_TRAPPED) : negligible),
      ),
    )
  )
}

/** In the xy plane, where only a point source's wave differs from that of a plane scene. */
export function revolvedIncidentWave(excitation: Excitation, wavenumber: number): IncidentWave {
  const inPlane = incidentWave(excitation, wavenumber)
  return excitation.pointSources.length > 0 ? { ...inPlane, sample: azimuthalWave(excitation, wavenumber, 0) } : inPlane
}

/** What the wall answers in the order m. Sources on the axis have no other than m = 0. */
export function azimuthalWave(excitation: Excitation, wavenumber: number, m: number): Sampler {
  const driving = hasIncidentWave(excitation) ? excitation : sourcesOnAxis(excitation.enclosedSources, -1)
  return bareOrder(freeSpace(wavenumber), driving, m)
}

/** `strength` times exp(ikr)/r about each of some places on the axis. */
export function sphericalWaves(places: Pair[], wavenumber: number, strength: number): Sampler {
  return bareOrder(freeSpace(wavenumber), sourcesOnAxis(places, strength), 0)
}

const freeSpace = (wavenumber: number): Exterior => ({
  symmetry: 'axisymmetric',
  wavenumber: complex(wavenumber),
  ground: null,
})

const sourcesOnAxis = (pointSources: Pair[], strength: number): Excitation => ({
  direction: null,
  pointSources,
  strengths: pointSources.map(() => [strength, 0]),
  enclosedSources: [],
})
