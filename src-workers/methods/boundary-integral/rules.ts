import { lagrangeBasis } from '@workers/math/lagrange'
import { gaussLegendre, legendre, tabulated } from '@workers/math/quadrature'
import { trace, type Curve } from './arc'

/** Quadrature points on a panel, measured from its start. */
export interface Rule {
  count: number
  x: Float64Array
  y: Float64Array
  /** The normal into the fluid times the weight in arc length. */
  normalX: Float64Array
  normalY: Float64Array
  /** The weights in arc length, and in the parameter. */
  lengths: Float64Array
  steps: Float64Array
}

export const gaussBasis = tabulated((nodeCount) => lagrangeBasis(gaussLegendre(nodeCount)))

export function emptyRule(count: number): Rule {
  const [x, y, normalX, normalY, lengths, steps] = Array.from({ length: 6 }, () => new Float64Array(count))
  return { count, x, y, normalX, normalY, lengths, steps }
}

const point = new Float64Array(4)

/** Lays `count` Gauss points from one parameter to another, in either direction. */
export function layRule(rule: Rule, curve: Curve, from: number, to: number, count: number): Rule {
  const { nodes, weights } = gaussLegendre(count)
  rule.count = count
  for (let i = 0; i < count; i++) {
    trace(curve, from + (to - from) * nodes[i], point)
    const step = Math.abs(to - from) * weights[i]
    rule.x[i] = point[0]
    rule.y[i] = point[1]
    rule.normalX[i] = step * point[3]
    rule.normalY[i] = -step * point[2]
    rule.lengths[i] = step * Math.sqrt(point[2] * point[2] + point[3] * point[3])
    rule.steps[i] = step
  }
  return rule
}

/** Row i holds the basis of `nodeCount` nodes at point i of the rule of `count` points. */
export const interpolation = tabulated((nodeCount) =>
  tabulated((count) => {
    const matrix = new Float64Array(count * nodeCount)
    gaussLegendre(count).nodes.forEach((t, i) => gaussBasis(nodeCount).valuesAt(t, matrix.subarray(i * nodeCount)))
    return matrix
  }),
)

/** Row j takes values at the Gauss nodes to the coefficient of Legendre's P_j. */
export const legendreTransform = tabulated((nodeCount) => {
  const { nodes, weights } = gaussLegendre(nodeCount)
  return Array.from(nodes, (_, j) => nodes.map((t, i) => (2 * j + 1) * weights[i] * legendre(j, 2 * t - 1)[0]))
})

/**
 * What to add to log t at each Gauss node so that the rule integrates a polynomial times log t exactly,
 * from ∫₀¹ P_j(2t − 1) log t dt = −(−1)ʲ/j(j + 1).
 */
export const logarithmShifts = tabulated((count) => {
  const { nodes, weights } = gaussLegendre(count)
  const moment = (j: number): number => (j === 0 ? -1 : (j % 2 ? 1 : -1) / (j * (j + 1)))
  return nodes.map(
    (t, i) => legendreTransform(count).reduce((sum, row, j) => sum + moment(j) * row[i], 0) / weights[i] - Math.log(t),
  )
})
