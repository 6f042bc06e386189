import { add, type Vec } from '@shared/geometry/vec'
import { complexVector } from '@workers/math/complex'
import { gaussLegendre } from '@workers/math/quadrature'
import type { IncidentWave } from '@workers/waves/incident'
import { modeDecay } from '@workers/waves/mode-decay'
import { addFarField, type OutgoingWave } from '@workers/waves/outgoing'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { testLoad } from '@workers/waves/test-load'
import { absorbedBy } from './absorption'
import { backgroundOf, outerPanels, type Element } from './element'
import { circleAround, outgoingWaveOf } from './expansion'
import type { Density } from './linear-solve'
import { nearFieldSampler } from './near-field'
import type { Panel } from './panel'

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
    const order = modeDecay(own[0].layers.wavenumber, radius, 10 * radius, 1e-16).length
    return { ...outgoingWaveOf(own, values, { centre, radius: 10 * radius, order }), centre: add(centre, origin) }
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
    ringing: ringingOf(panels, density),
  }
}

/** The mean size of the density that answers a test load. Weighting by length keeps the corners' peaks out of it. */
function ringingOf(panels: Panel[], { solveAgain }: Density): number[] {
  if (!solveAgain) return []
  const scale = Math.max(...panels.map(({ wall }) => wall.scale))
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    panels.flatMap(({ arc, nodes }) => Array.from(nodes[axis], (offset) => (arc.start[axis] + offset) / scale)),
  )
  // Far from the origin the load would vary too fast, so it is taken about each wall's own start.
  const starts = panels.flatMap(({ wall, order }) => Array.from({ length: order }, () => wall.joints[0].point))
  const load = testLoad(
    x.map((at, i) => at - starts[i].x / scale),
    y.map((at, i) => at - starts[i].y / scale),
    panels[0].layers.wavenumber * scale,
  )
  const { re, im } = solveAgain(load)
  const sizes = panels.map(({ first, order, arc, wall, layers }) => {
    const { weights } = gaussLegendre(order)
    // The flux is already in proportion to its panel's length, and must not outweigh u on long panels.
    const length = layers.isPerStep ? wall.scale : arc.length
    return length * weights.reduce((sum, weight, j) => sum + weight * Math.hypot(re[first + j], im[first + j]), 0)
  })
  return [sizes.reduce((sum, size) => sum + size, 0)]
}
