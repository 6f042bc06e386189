import { add, type Vec } from '@shared/geometry/vec'
import { complexVector } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import { modeDecay } from '@workers/waves/mode-decay'
import { addFarField, type OutgoingWave } from '@workers/waves/outgoing'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { absorbedBy } from './absorption'
import { backgroundOf, outerPanels, type Element } from './element'
import { circleAround, outgoingWaveOf } from './expansion'
import type { Density } from './linear-solve'
import { nearFieldSampler } from './near-field'
import { ringingOf } from './ringing'

/** The field of a solved density. The panels and `incident` are measured from `origin`. */
export function scatteredField(
  elements: Element[],
  density: Density,
  incident: IncidentWave['sample'],
  origin: Vec,
): ScatteredField {
  const panels = outerPanels(elements)
  const { values, residual, iterations } = density
  const waves = [...new Set(panels.map(({ wall }) => wall))].map((wall): OutgoingWave => {
    const own = panels.filter((panel) => panel.wall === wall)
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
      const sampler = nearFieldSampler(elements, values, incident, accuracy)
      const value = new Float64Array(2)
      for (let i = 0; i < x.length; i++) {
        sampler(x[i] - origin.x, y[i] - origin.y, value)
        field.re[i] = value[0]
        field.im[i] = value[1]
      }
      return field
    },
    absorption() {
      const background = backgroundOf(elements, incident)
      return elements.reduce((sum, element) => sum + absorbedBy(element, values, background), 0)
    },
    unknowns: values.re.length,
    iterations,
    residual,
    ringing: ringingOf(elements, density),
  }
}
