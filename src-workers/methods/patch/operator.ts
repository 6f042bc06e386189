import { jacobianAt, MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import { addPatchProducts, type PatchStencil } from '@workers/linalg/patch-stencil'
import { complex, scaled, times } from '@workers/math/complex'
import { lobattoBasis, type LagrangeBasis } from '@workers/math/lagrange'
import type { Medium } from '@workers/scatterer/equations'

/** Nodes nearer the axis of revolution than this are on it. */
export const ON_AXIS = 1e-8

/**
 * −∇²u − k²u on one patch at a time, in conservation form: Dᵀ W G D − k² W J, where D is the summation-by-parts
 * difference matrix, W its weights, and G the grid's metric. It is symmetric, and leaves the normal flux on the
 * patch's edge, which cancels between neighbours and is zero on a hard wall. Inside a penetrable body it is
 * divided by the density. In a meridian plane it is weighted by the distance ρ from the axis, and k² becomes k² − m²/ρ².
 */
export class PatchOperator implements PatchStencil {
  private readonly basis: LagrangeBasis
  readonly count: number
  readonly difference: Float64Array
  readonly terms: Float64Array
  /** W G and k² W J at the nodes of the patch in hand. */
  readonly ss: Float64Array
  readonly se: Float64Array
  readonly ee: Float64Array
  private readonly mass: Float64Array
  /** The imaginary part of k² W J, which the matrix has with a minus sign. */
  readonly loss: Float64Array

  constructor(
    private readonly grid: PatchGrid,
    private readonly medium: Medium,
  ) {
    this.basis = lobattoBasis(grid.degree)
    this.count = grid.degree + 1
    this.difference = this.basis.difference
    const slots = this.count ** 2
    this.terms = new Float64Array(4 * slots)
    ;[this.ss, this.se, this.ee, this.mass] = [0, 1, 2, 3].map((i) => this.terms.subarray(i * slots, (i + 1) * slots))
    this.loss = new Float64Array(slots)
  }

  select(patch: number): void {
    const { count, ss, se, ee, mass, loss } = this
    const { map, patches } = this.grid
    const { weights } = this.basis
    const { wavenumber, wall, azimuth } = this.medium
    const material = wall.kind === 'transmission' && patches[patch].inside ? wall.material : null
    const square = scaled(material ? times(material.index, material.index) : complex(1), wavenumber * wavenumber)
    for (let j = 0, slot = 0, at = patch * count * count * MAP_STRIDE; j < count; j++) {
      for (let i = 0; i < count; i++, slot++, at += MAP_STRIDE) {
        const jacobian = jacobianAt(map, at)
        const rho = azimuth === undefined ? 1 : Math.max(0, map[at + 1])
        const weight = (weights[i] * weights[j] * rho) / (material ? material.densityRatio : 1)
        // On a collapsed side the integrand vanishes with the Jacobian.
        const factor = jacobian === 0 ? 0 : weight / jacobian
        ss[slot] = factor * (map[at + 4] * map[at + 4] + map[at + 5] * map[at + 5])
        se[slot] = -factor * (map[at + 2] * map[at + 4] + map[at + 3] * map[at + 5])
        ee[slot] = factor * (map[at + 2] * map[at + 2] + map[at + 3] * map[at + 3])
        mass[slot] = weight * jacobian * (azimuth && rho > ON_AXIS ? square.re - (azimuth / rho) ** 2 : square.re)
        loss[slot] = weight * jacobian * square.im
      }
    }
  }

  /** The loss summed at each node of the grid. */
  nodalLoss(): Float64Array {
    const { nodes, patches, nodeCount } = this.grid
    const sums = new Float64Array(nodeCount)
    patches.forEach(({ inside }, patch) => {
      if (!inside) return
      this.select(patch)
      this.loss.forEach((loss, slot) => (sums[nodes[patch * this.loss.length + slot]] += loss))
    })
    return sums
  }

  /** Adds the real part of the whole grid's operator on u to `out`, without forming a matrix. Both are indexed by node. */
  apply(u: Float64Array, out: Float64Array): void {
    addPatchProducts(this, (patch) => this.select(patch), this.grid.nodes, u, out)
  }
}
