import { boundsOf, centreOf } from '@shared/geometry/bounds'
import type { Circle } from '@shared/geometry/polygon'
import { add, distance, subtract } from '@shared/geometry/vec'
import { complex, complexVector, entry, plus, scaled, times, type ComplexVector } from '@workers/math/complex'
import { modeCount, type ModalCircle } from '@workers/waves/modal-circle'
import type { OutgoingWave } from '@workers/waves/outgoing'
import { regularModeTraces } from '@workers/waves/regular'
import type { Panel, Rung } from './panel'

export function circleAround(panels: Panel[]): Circle {
  const points = panels.flatMap(({ arc, middle }) => [arc.start, add(arc.start, middle), arc.end])
  const centre = centreOf(boundsOf(points))
  // An arc bulges a little between its ends and its middle.
  const bulge = panels.reduce((most, { bend }) => Math.max(most, bend / 4), 0)
  return { centre, radius: bulge + points.reduce((most, point) => Math.max(most, distance(point, centre)), 0) }
}

/** The density at the points of one of a panel's rules. */
export function densityOn(
  { first, nodeCount }: Panel,
  { rule, interpolation }: Rung,
  density: ComplexVector,
): ComplexVector {
  const resampled = (values: Float64Array): Float64Array => {
    const own = values.subarray(first, first + nodeCount)
    if (!interpolation) return own
    return rule.x.map((_, i) => own.reduce((sum, value, j) => sum + interpolation[i * nodeCount + j] * value, 0))
  }
  return { re: resampled(density.re), im: resampled(density.im) }
}

/** The field of some panels outside a circle, by Graf's theorem: G = (i/4) Σ H_m(kr) J_m(kr′) exp im(θ − θ′). */
export function outgoingWaveOf(panels: Panel[], density: ComplexVector, circle: ModalCircle): OutgoingWave {
  const { wavenumber } = panels[0].layers
  const modes = modeCount(circle)
  const coefficients = complexVector(modes)
  for (const panel of panels) {
    const { layers, arc, rungs } = panel
    const centre = subtract(circle.centre, arc.start)
    const room = circle.radius - distance(centre, panel.middle)
    const rung = rungs.find(({ clearance }) => clearance <= room) ?? rungs[rungs.length - 1]
    const { rule } = rung
    const values = densityOn(panel, rung, density)
    const { value, normalDerivative } = regularModeTraces(wavenumber, { ...circle, centre }, rule)
    for (let i = 0; i < rule.count; i++) {
      const strength = times(complex(0, 0.25), entry(values, i))
      const dipole = scaled(strength, layers.double)
      const charge = scaled(times(strength, layers.single), (layers.isPerStep ? rule.steps : rule.lengths)[i])
      // Outgoing mode m takes regular mode −m.
      for (let m = 0, at = (i + 1) * modes - 1; m < modes; m++, at--) {
        const term = plus(times(dipole, entry(normalDerivative, at)), times(charge, entry(value, at)))
        coefficients.re[m] += term.re
        coefficients.im[m] += term.im
      }
    }
  }
  return { ...circle, wavenumber, coefficients }
}
