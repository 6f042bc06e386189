import { groupBy } from '@shared/group-by'
import { add } from '@shared/geometry/vec'
import { accumulate, complexVector } from '@workers/math/complex'
import { modeDecay } from '@workers/waves/mode-decay'
import { addFarField, type OutgoingWave } from '@workers/waves/outgoing'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { absorbedBy } from './absorption'
import { knownDensities, panelsByMedium, type Element } from './element'
import { circleAround, outgoingWaveOf } from './expansion'
import type { Density } from './linear-solve'
import { nearFieldSampler } from './near-field'
import { ringingOf } from './ringing'
import type { WallProblem } from './wall-problem'

/** The field of a solved density. */
export function scatteredField(elements: Element[], density: Density, problem: WallProblem): ScatteredField {
  const { incident, origin, fluid, parity } = problem
  const panels = panelsByMedium(elements).get(fluid) ?? []
  const { residual, iterations } = density
  const { background, driving } = knownDensities(elements, incident, fluid.wavenumber)
  const values = accumulate(driving, density.values)
  const waves = [...groupBy(panels, ({ wall }) => wall.body).values()].map((own): OutgoingWave => {
    const { centre, radius } = circleAround(own)
    // The wave is read only at infinity, so a wide circle keeps it short.
    const highestMode = modeDecay(own[0].layers.wavenumber, radius, 10 * radius, 1e-16).length
    return { ...outgoingWaveOf(own, values, { centre, radius: 10 * radius, highestMode }), centre: add(centre, origin) }
  })

  return {
    farField(angles) {
      const field = complexVector(angles.length)
      for (const wave of waves) addFarField(wave, angles, field)
      return field
    },
    nearField(x, y, accuracy) {
      const field = complexVector(x.length)
      if (x.length === 0 || panels.length === 0) return field
      const sampler = nearFieldSampler(elements, fluid, { density: values, background }, incident, accuracy)
      const value = new Float64Array(2)
      for (let i = 0; i < x.length; i++) {
        // Beneath a ground there is only the image of the field.
        if (parity && y[i] < 0) value.fill(NaN)
        else sampler(x[i] - origin.x, y[i] - origin.y, value)
        field.re[i] = value[0]
        field.im[i] = value[1]
      }
      return field
    },
    absorption() {
      const absorbed = elements.reduce((sum, element) => sum + absorbedBy(element, values, background), 0)
      return absorbed / (fluid.wavenumber * (parity ? 2 : 1))
    },
    unknowns: density.values.re.length,
    iterations,
    residual,
    ringing: ringingOf(elements, density),
  }
}
