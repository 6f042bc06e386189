import type { PlainGenerator } from '@shared/grid/settings'
import { bandOf, StencilMatrix } from '@workers/linalg/stencil-matrix'
import { Metric } from './metric'
import type { StructuredGrid } from './structured-grid'

/** Each writes the coefficients of r_ξξ, r_ξη, r_ηη, r_ξ and r_η in the equation that the position r satisfies. */
const EQUATIONS: Record<PlainGenerator, (metric: Metric, out: Float64Array) => void> = {
  // x and y are harmonic in ξ and η, which does not make the map one to one.
  'amsden-hirt'(_, out) {
    out[0] = out[2] = 1
  },
  // ξ and η are harmonic in x and y, which does.
  winslow({ alpha, beta, gamma }, out) {
    out[0] = alpha
    out[1] = -2 * beta
    out[2] = gamma
  },
  // Villamizar et al.'s (62): the terms ½α_ξ r_ξ + ½γ_η r_η make evenly spaced polar rings a solution.
  'elliptic-polar'(metric, out) {
    const { xi, eta, xiEta } = metric
    EQUATIONS.winslow(metric, out)
    out[3] = eta.x * xiEta.x + eta.y * xiEta.y
    out[4] = xi.x * xiEta.x + xi.y * xiEta.y
  },
}

/** The derivatives in ξ and in η of each of those terms. */
const IN_XI = [2, 1, 0, 1, 0]
const IN_ETA = [0, 1, 2, 0, 1]

/** A generator's equations in second-order differences, with their coefficients taken from the grid as it stands. */
export class GridEquations {
  readonly matrix: StencilMatrix
  private readonly metric: Metric

  constructor(private readonly grid: StructuredGrid<PlainGenerator>) {
    this.metric = new Metric(grid, 2)
    const bands = this.metric.differences.across.map((all, ring) =>
      this.isRim(ring) ? bandOf(all[0]) : bandOf(...all),
    )
    this.matrix = new StencilMatrix(grid.rays, 1, bands)
  }

  /** Brings the matrix up to date, and returns the residuals of x and then y: what a Jacobi step would move them by. */
  residuals(): Float64Array {
    const { rays, rings, x, y, generator } = this.grid
    const { matrix, metric } = this
    const { around, across } = metric.differences
    const terms = new Float64Array(IN_XI.length)
    matrix.clear()
    for (let ring = 0; ring < rings; ring++) {
      for (let ray = 0; ray < rays; ray++) {
        if (this.isRim(ring)) {
          matrix.add(ray, ring, 1, around[0], across[ring][0])
          continue
        }
        EQUATIONS[generator](metric.select(ray, ring), terms)
        const scale = 0.5 / (terms[0] + terms[2])
        for (let n = 0; n < terms.length; n++)
          if (terms[n] !== 0) matrix.add(ray, ring, scale * terms[n], around[IN_XI[n]], across[ring][IN_ETA[n]])
      }
    }
    const residuals = new Float64Array(2 * x.length)
    ;[x, y].forEach((values, axis) => {
      const part = residuals.subarray(axis * x.length, (axis + 1) * x.length)
      matrix.apply(values, part)
      part.fill(0, 0, rays).fill(0, -rays)
    })
    return residuals
  }

  private isRim(ring: number): boolean {
    return ring === 0 || ring === this.grid.rings - 1
  }
}
