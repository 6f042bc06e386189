import { complex, conjugate, entry, over, plus, times, type Complex, type ComplexVector } from '@workers/math/complex'
import type { Element } from './element'
import { densityOn } from './expansion'
import type { Panel } from './panel'

/**
 * An element's share of k times the absorption: what its wall takes up, or beside a lossy medium what flows into that
 * medium. The total field's densities are `values` plus `background`.
 */
export function absorbedBy(
  { front: [panel, flux], driven }: Element,
  values: ComplexVector,
  background: ComplexVector,
): number {
  const { condition, front } = panel.wall
  /** −∫ Im(ū ∂u/∂n)/ρ ds, which flows from the front into the wall. */
  function inflow(fluxPanel: Panel, u: ComplexVector, q: ComplexVector): number {
    const sum = panel.nodes.steps.reduce((total: Complex, step, j) => {
      const product = times(conjugate(entry(u, panel.first + j)), entry(q, fluxPanel.first + j))
      return plus(total, times(product, complex(step)))
    }, complex(0))
    return times(sum, over(fluxPanel.layers.single, front.density)).im
  }

  if (condition.kind === 'dirichlet') return 0
  if (condition.kind === 'robin') {
    // A lossy medium loses to the wall just what the wall takes up.
    if (front.absorbs) return driven ? -inflow(driven, values, values) : 0
    const rung = panel.rungs[1]
    const { re, im } = densityOn(panel, rung, values)
    const integral = rung.rule.lengths.reduce((sum, length, i) => sum + length * (re[i] ** 2 + im[i] ** 2), 0)
    return over(condition.beta, front.density).im * integral
  }
  const sign = Number(condition.back.absorbs) - Number(front.absorbs)
  if (sign === 0) return 0
  // The incident wave alone brings no net power through a closed wall.
  return sign * (inflow(flux, values, values) + inflow(flux, values, background) + inflow(flux, background, values))
}
