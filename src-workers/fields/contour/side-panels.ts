import { bernsteinRadius } from '@workers/math/chebyshev'
import { lobattoBasis } from '@workers/math/lagrange'
import type { ContourWave } from '@workers/waves/exterior'
import type { Kernel } from '@workers/waves/green/free-space'
import { GradedRule } from './graded-rule'
import { alongSide, outsideSide, ownRuleRadius, readSide, type Panel, type Side } from './sides'

/**
 * The sides of a plane contour, each adding (i/4) ∫ (u ∂G/∂n − G ∂u/∂n) ds, and on request its gradient, which needs a kernel
 * with curvature.
 */
export function sidePanels(
  wave: ContourWave,
  sides: Side[],
  wavenumber: number,
  decay: number,
  withGradient: boolean,
): Panel[] {
  const { degree, x: nodeX, y: nodeY, weights, value, flux } = wave
  const basis = lobattoBasis(degree)
  const lagrange = new Float64Array(degree + 1)
  // Beside the contour a gradient is what is left of terms that grow as one over the distance.
  const rule = new GradedRule(withGradient ? decay + 8 : decay, degree)
  const nearRadius = ownRuleRadius(degree, decay)
  const green = new Float64Array(12)
  const load = new Float64Array(4)

  /** `green` holds the kernel, and `load` the weighted u and ∂u/∂n. */
  function addNode({ normalX, normalY }: Side, sum: Float64Array): void {
    addTerm(0, 2, 4, normalX, normalY, 1 / 4, sum)
    if (!withGradient) return
    addTerm(2, 6, 8, normalX, normalY, -1 / 4, sum)
    addTerm(4, 8, 10, normalX, normalY, -1 / 4, sum)
  }

  function addTerm(
    at: number,
    byX: number,
    byY: number,
    normalX: number,
    normalY: number,
    scale: number,
    sum: Float64Array,
  ): void {
    const slopeRe = normalX * green[byX] + normalY * green[byY]
    const slopeIm = normalX * green[byX + 1] + normalY * green[byY + 1]
    sum[at] -= scale * (load[0] * slopeIm + load[1] * slopeRe - load[2] * green[at + 1] - load[3] * green[at])
    sum[at + 1] += scale * (load[0] * slopeRe - load[1] * slopeIm - load[2] * green[at] + load[3] * green[at + 1])
  }

  function addSide(side: Side, kernel: Kernel, x: number, y: number, sum: Float64Array): void {
    const { first, length } = side
    const along = alongSide(side, x, y)
    const outside = outsideSide(side, x, y)
    if (bernsteinRadius((2 * along) / length - 1, (2 * outside) / length) > nearRadius) {
      for (let j = first; j <= first + degree; j++) {
        kernel(nodeX[j] - x, nodeY[j] - y, green)
        load[0] = weights[j] * value.re[j]
        load[1] = weights[j] * value.im[j]
        load[2] = flux.re[j]
        load[3] = flux.im[j]
        addNode(side, sum)
      }
      return
    }
    // Offsets are measured from the point's foot, so that the least of them keep their digits.
    rule.cover(-along, length - along, outside, 2 * wavenumber)
    for (let j = 0; j < rule.count; j++) {
      const offset = rule.nodes[j]
      kernel(offset * side.tangentX - outside * side.normalX, offset * side.tangentY - outside * side.normalY, green)
      basis.valuesAt((along + offset) / length, lagrange)
      readSide(wave, side, lagrange, load)
      for (let i = 0; i < 4; i++) load[i] *= rule.weights[j]
      addNode(side, sum)
    }
  }

  return sides.map((side) => ({
    low: [Math.min(side.startX, side.endX), Math.min(side.startY, side.endY), 0],
    high: [Math.max(side.startX, side.endX), Math.max(side.startY, side.endY), 0],
    nodeCount: degree + 1,
    addField: (kernel, x, y, sum) => addSide(side, kernel, x, y, sum),
  }))
}
