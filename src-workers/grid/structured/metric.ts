import { centredSymbol, centredWeights, differenceAt, type Difference } from '@workers/math/differences'
import type { StructuredGrid } from './structured-grid'

const ONE = Float64Array.of(1)

/** Differences of one order on rings of nodes, each of the value and of the first and second derivatives. */
export interface Differences {
  around: Float64Array[]
  /** For each ring. */
  across: Difference[][]
}

export function differencesOn(rings: number, order: number): Differences {
  return {
    around: [ONE, centredWeights(order, 1), centredWeights(order, 2)],
    across: Array.from({ length: rings }, (_, ring) => [
      { first: ring, weights: ONE },
      differenceAt(ring, rings, order, 1),
      differenceAt(ring, rings, order, 2),
    ]),
  }
}

/** The derivatives of a grid's map at one node at a time, with α = |r_η|², β = r_ξ·r_η, γ = |r_ξ|² and J = r_ξ × r_η. */
export class Metric {
  readonly xi = { x: 0.5, y: 0.5 }
  readonly eta = { x: 0.5, y: 0.5 }
  readonly xiXi = { x: 0.5, y: 0.5 }
  readonly xiEta = { x: 0.5, y: 0.5 }
  readonly etaEta = { x: 0.5, y: 0.5 }
  alpha = NaN
  beta = NaN
  gamma = NaN
  jacobian = NaN
  /**
   * Those in ξ are scaled, by 1 + O(h^order), to be exact on a circle. So on a polar grid the scheme is the plain
   * polar one of Villamizar et al. (2017).
   */
  readonly differences: Differences

  constructor(
    private readonly grid: StructuredGrid,
    order: number,
  ) {
    const { around, across } = differencesOn(grid.rings, order)
    const onCircle = (derivative: number): number =>
      derivative === 0 ? 1 : centredSymbol(order, derivative, 1, (2 * Math.PI) / grid.rays)
    this.differences = { across, around: around.map((weights, n) => weights.map((weight) => weight / onCircle(n))) }
  }

  select(ray: number, ring: number): this {
    const { xi, eta } = this
    this.differentiate(ray, ring, 1, 0, xi)
    this.differentiate(ray, ring, 0, 1, eta)
    this.differentiate(ray, ring, 2, 0, this.xiXi)
    this.differentiate(ray, ring, 1, 1, this.xiEta)
    this.differentiate(ray, ring, 0, 2, this.etaEta)
    this.alpha = eta.x * eta.x + eta.y * eta.y
    this.beta = xi.x * eta.x + xi.y * eta.y
    this.gamma = xi.x * xi.x + xi.y * xi.y
    this.jacobian = xi.x * eta.y - xi.y * eta.x
    return this
  }

  /** How fast ξ changes along the vector (x, y). */
  xiRate(x: number, y: number): number {
    return (x * this.eta.y - y * this.eta.x) / this.jacobian
  }

  etaRate(x: number, y: number): number {
    return (y * this.xi.x - x * this.xi.y) / this.jacobian
  }

  private differentiate(ray: number, ring: number, inXi: number, inEta: number, out: { x: number; y: number }): void {
    const { rays, x, y } = this.grid
    const around = this.differences.around[inXi]
    const { first, weights } = this.differences.across[ring][inEta]
    let sumX = 0
    let sumY = 0
    for (let a = 0; a < around.length; a++) {
      const node = first * rays + ((ray + a - (around.length >> 1) + rays) % rays)
      for (let b = 0; b < weights.length; b++) {
        sumX += around[a] * weights[b] * x[node + b * rays]
        sumY += around[a] * weights[b] * y[node + b * rays]
      }
    }
    out.x = sumX
    out.y = sumY
  }
}
