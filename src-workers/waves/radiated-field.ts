import { fromPair } from '@shared/geometry/vec'
import type { Pair } from '@shared/document/schema'
import { complexVector } from '@workers/math/complex'
import { sphericalWaves } from './azimuthal'
import { pointSources } from './incident'
import type { ScatteredField } from './scattered-field'

/** The field that enclosed sources radiate, which no wall changes. */
export function radiatedField(positions: Pair[], wavenumber: number, isRevolved: boolean): ScatteredField {
  const wave = isRevolved
    ? sphericalWaves(
        positions.map(([x]) => x),
        wavenumber,
        1,
      )
    : pointSources(positions.map(fromPair), wavenumber, 1).sample
  const [amplitude, lag] = isRevolved ? [1, 0] : [Math.sqrt(2 / (Math.PI * wavenumber)), Math.PI / 4]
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
      const [field, sample] = [complexVector(x.length), new Float64Array(6)]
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
