import { complexVector, type ComplexVector } from '@workers/math/complex'
import { gatheredWave } from '@workers/waves/gathered-wave'
import type { IncidentWave } from '@workers/waves/incident'
import { outgoingSampler, type OutgoingWave } from '@workers/waves/outgoing'
import type { ScatteredField } from '@workers/waves/scattered-field'
import type { Cylinder } from './cylinders'
import { interiorSampler } from './interior'

/** The scattered field, in the fluid and inside penetrable cylinders. `onWalls` gives the total field's modes. */
export function nearFieldOf(
  waves: (Cylinder & OutgoingWave)[],
  incident: IncidentWave,
  onWalls: () => ComplexVector[],
): ScatteredField['nearField'] {
  let totals: ComplexVector[] | undefined
  return (x, y, accuracy) => {
    const field = complexVector(x.length)
    const isDone = new Uint8Array(x.length)
    const value = new Float64Array(2)
    const arriving = new Float64Array(6)
    waves.forEach((wave, index) => {
      const { wall, centre } = wave
      if (wall.kind !== 'layered' || x.length === 0) return
      const sample = interiorSampler(wave, wall, (totals ??= onWalls())[index])
      for (let i = 0; i < x.length; i++) {
        if ((x[i] - centre.x) ** 2 + (y[i] - centre.y) ** 2 >= wall.interior ** 2) continue
        isDone[i] = 1
        sample(x[i], y[i], value)
        incident.sample(x[i], y[i], arriving)
        field.re[i] = value[0] - arriving[0]
        field.im[i] = value[1] - arriving[1]
      }
    })
    const gathered = waves.length > 0 && gatheredWave(waves, accuracy, x.length)
    if (gathered) {
      const { centre, radius } = gathered
      const sample = outgoingSampler(gathered, accuracy / 2)
      for (let i = 0; i < x.length; i++) {
        if ((x[i] - centre.x) ** 2 + (y[i] - centre.y) ** 2 < radius ** 2) continue
        isDone[i] = 1
        sample(x[i], y[i], value)
        field.re[i] = value[0]
        field.im[i] = value[1]
      }
    }
    const left = new Int32Array(x.length).map((_, i) => i).filter((i) => !isDone[i])
    for (const wave of waves) {
      const sample = outgoingSampler(wave, accuracy / Math.sqrt(waves.length))
      for (const i of left) {
        sample(x[i], y[i], value)
        field.re[i] += value[0]
        field.im[i] += value[1]
      }
    }
    return field
  }
}
