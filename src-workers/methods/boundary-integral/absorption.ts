import type { ComplexVector } from '@workers/math/complex'
import type { Element } from './element'
import { densityOn } from './expansion'

/** An element's share of −∮ Im(ū ∂u/∂n) ds / k. The total field's densities are `values` plus `background`. */
export function absorbedBy(
  { outer: [panel, flux] }: Element,
  values: ComplexVector,
  background: ComplexVector,
): number {
  const { condition, lossy } = panel.wall
  if (condition.kind === 'robin') {
    const rung = panel.rungs[1]
    const { re, im } = densityOn(panel, rung, values)
    const integral = rung.rule.lengths.reduce((sum, length, i) => sum + length * (re[i] ** 2 + im[i] ** 2), 0)
    return (condition.beta.im * integral) / panel.layers.wavenumber
  }
  if (!lossy) return 0
  const power = (u: ComplexVector, q: ComplexVector): number =>
    panel.nodes.steps.reduce((sum, step, j) => {
      const a = panel.first + j
      const b = flux.first + j
      return sum + step * (u.re[a] * q.im[b] - u.im[a] * q.re[b])
    }, 0)
  // The incident wave alone brings no net power through a closed wall.
  const total = power(values, values) + power(values, background) + power(background, values)
  return (flux.layers.single.re * total) / panel.layers.wavenumber
}
