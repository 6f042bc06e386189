import { gaussLobatto, tabulated, type Quadrature } from './quadrature'

/** Polynomials on [0, 1] that are given by their values at the nodes of a quadrature rule. */
export interface LagrangeBasis extends Quadrature {
  /** Row i holds the derivative of each basis function at node i. */
  difference: Float64Array
  /** Writes the value of each basis function at t. */
  valuesAt(t: number, out: Float64Array): void
}

export function lagrangeBasis({ nodes, weights }: Quadrature): LagrangeBasis {
  const count = nodes.length
  const barycentric = nodes.map(
    (node, i) => 1 / nodes.reduce((all, other, j) => (i === j ? all : all * (node - other)), 1),
  )
  const difference = new Float64Array(count * count)
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++) {
      if (i === j) continue
      difference[i * count + j] = barycentric[j] / (barycentric[i] * (nodes[i] - nodes[j]))
      difference[i * count + i] -= difference[i * count + j]
    }
  }
  function valuesAt(t: number, out: Float64Array): void {
    let sum = 0
    for (let j = 0; j < count; j++) sum += out[j] = barycentric[j] / (t - nodes[j] || 1e-100)
    for (let j = 0; j < count; j++) out[j] /= sum
  }
  return { nodes, weights, difference, valuesAt }
}

/** With W its weights and D its difference matrix, WD + (WD)ᵀ = diag(−1, 0, …, 0, 1): it sums by parts. */
export const lobattoBasis = tabulated((degree) => lagrangeBasis(gaussLobatto(degree)))
