import type { Pair } from '@shared/document/schema'
import { complexVector } from '@workers/math/complex'
import { sphericalWaves } from './azimuthal'
import { pointSources } from './incident'
import type { Sampler } from './outgoing'
import type { ScatteredField } from './scattered-field'

/** The field that line sources radiate. */
export function cylindricalRadiation(positions: Pair[], wavenumber: number): ScatteredField {
  const { sample } = pointSources(positions, wavenumber, 1)
  return radiatedField(positions, wavenumber, sample, {
    amplitude: Math.sqrt(2 / (Math.PI * wavenumber)),
    lag: Math.PI / 4,
  })
}

/** The field that point sources on the x axis radiate. */
export function sphericalRadiation(positions: Pair[], wavenumber: number): ScatteredField {
  const sample = sphericalWaves(positions, wavenumber, 1)
  return radiatedField(positions, wavenumber, sample, { amplitude: 1, lag: 0 })
}

/** A source at the origin has the far field `amplitude` exp(−i `lag`). */
function radiatedField(
  positions: Pair[],
  wavenumber: number,
  wave: Sampler,
  { amplitude, lag }: { amplitude: number; lag: number },
): ScatteredField {
  return {
    farField(angles) {
      const field = complexVector(angles.length)
      angles.forEach((angle, i) => {
        for (const [x, y] of positions) {
          const phase = -lag - wavenumber * (x * Math.cos(angle) + y * Math.sin(angle))
          field.re[i] += amplitude * Math.cos(phase)
          field.im[i] += amplitude * Math.sin(phase)
        }
      })
      return field
    },
    nearField(x, y) {
      const field = complexVector(x.length)
      const sample = new Float64Array(6)
      x.forEach((_, i) => {
        wave(x[i], y[i], sample)
        field.re[i] = sample[0]
        field.im[i] = sample[1]
      })
      return field
    },
    absorption: () => 0,
    unknowns: 0,
    iterations: 0,
    residual: 0,
  }
}
