import { tabulated } from './quadrature'

/** Polynomials on [−1, 1] that are given by their values at Chebyshev's points of the first kind. */
export interface ChebyshevBasis {
  nodes: Float64Array
  /** Writes each basis function's value at t, times a common factor, and returns the inverse of that factor. */
  weightsAt(t: number, out: Float64Array): number
}

export const chebyshevBasis = tabulated((count): ChebyshevBasis => {
  const angles = Float64Array.from({ length: count }, (_, j) => (Math.PI * (j + 0.5)) / count)
  const nodes = angles.map((angle) => -Math.cos(angle))
  const barycentric = angles.map((angle, j) => (-1) ** j * Math.sin(angle))
  return {
    nodes,
    weightsAt(t, out) {
      let sum = 0
      for (let j = 0; j < count; j++) sum += out[j] = barycentric[j] / (t - nodes[j] || 1e-100)
      return 1 / sum
    },
  }
})

/** The sum of the semi-axes of the ellipse through x + iy with foci ±1. A singularity there makes errors fall by it per degree. */
export function bernsteinRadius(x: number, y: number): number {
  const major = (Math.sqrt((x - 1) * (x - 1) + y * y) + Math.sqrt((x + 1) * (x + 1) + y * y)) / 2
  return major + Math.sqrt(Math.max(0, major * major - 1))
}

/**
 * The degree beyond which a function on [−1, 1] has Chebyshev coefficients under exp(−decay), if it varies as exp(i·phase·t)
 * and is regular inside the Bernstein ellipse `radius`. On an ellipse ρ they are at most exp(phase (ρ − 1/ρ)/2)/ρⁿ.
 */
export function degreeFor(phase: number, radius: number, decay: number): number {
  // The bound is least near this ellipse.
  const best = Math.min(radius, 1 + Math.cbrt((3 * decay) / phase) + (0.7 * decay) / phase, 1e6)
  return (decay + (phase * (best - 1 / best)) / 2) / Math.log(best)
}

/** For each of the first `orders` terms of a polynomial's Taylor series about t, the weights on its `count` values. */
export function taylorWeights(count: number, t: number, orders: number): Float64Array[] {
  const { nodes } = chebyshevBasis(count)
  const weights = Array.from({ length: orders }, () => new Float64Array(count))
  nodes.forEach((node, j) => {
    // The series of Lagrange's function, as the product of its linear factors.
    const series = new Float64Array(orders)
    series[0] = 1
    nodes.forEach((other, i) => {
      for (let n = orders - 1; i !== j && n >= 0; n--)
        series[n] = (series[n] * (t - other) + (n > 0 ? series[n - 1] : 0)) / (node - other)
    })
    series.forEach((term, n) => (weights[n][j] = term))
  })
  return weights
}
