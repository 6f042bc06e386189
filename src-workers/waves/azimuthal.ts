import { radians } from '@shared/geometry/vec'
import { hasIncidentWave, singularPoints, type Excitation } from '@shared/model/excitation'
import { besselJ } from '@workers/math/bessel'
import { complex, expi, scaled, times } from '@workers/math/complex'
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
  const { direction } = excitation
  if (direction === null) {
    const places = singularPoints(excitation).map(([x]) => x)
    return sphericalWaves(places, wavenumber, hasIncidentWave(excitation) ? 1 : -1)
  }
  const along = Math.cos(radians(direction % 360)) * wavenumber
  const across = Math.sin(radians(direction % 360)) * wavenumber
  // Jacobi and Anger: exp(iκρ cos φ) = Σ ε_m i^m J_m(κρ) cos mφ.
  const amplitude = scaled(expi((m * Math.PI) / 2), (m === 0 ? 1 : 2) * (across < 0 ? -1 : 1) ** m)
  return (x, rho, out) => {
    const j = besselJ(m + 1, Math.abs(across * rho))
    const phase = times(amplitude, expi(along * x))
    // Below the axis, cos mφ is (−1)^m.
    const side = rho < 0 ? -1 : 1
    const value = side ** m * j[m]
    const slope = (side ** (m + 1) * Math.abs(across) * ((m === 0 ? -j[1] : j[m - 1]) - j[m + 1])) / 2
    out.set([
      value * phase.re,
      value * phase.im,
      -along * value * phase.im,
      along * value * phase.re,
      slope * phase.re,
      slope * phase.im,
    ])
  }
}

/** `strength` times exp(ikr)/r about each of some places on the axis. */
export function sphericalWaves(places: number[], wavenumber: number, strength: number): Sampler {
  return (x, y, out) => {
    out.fill(0)
    for (const place of places) {
      const r = Math.hypot(x - place, y)
      const value = scaled(expi(wavenumber * r), strength / r)
      const slope = times(value, complex(-1 / (r * r), wavenumber / r))
      ;[value, scaled(slope, x - place), scaled(slope, y)].forEach(({ re, im }, i) => {
        out[2 * i] += re
        out[2 * i + 1] += im
      })
    }
  }
}
