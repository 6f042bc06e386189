import { jacobianAt, MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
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
export class PatchOperator {
  private readonly basis: LagrangeBasis
  private readonly count: number
  /** W G and k² W J at the nodes of the patch in hand. */
  readonly ss: Float64Array
  readonly se: Float64Array
  readonly ee: Float64Array
  private readonly mass: Float64Array
  private readonly row: Float64Array
  /** The imaginary part of k² W J, which the matrix has with a minus sign. */
  readonly loss: Float64Array

  constructor(
    private readonly grid: PatchGrid,
    private readonly medium: Medium,
  ) {
    this.basis = lobattoBasis(grid.degree)
    this.count = grid.degree + 1
    ;[this.ss, this.se, this.ee, this.mass, this.row, this.loss] = [0, 1, 2, 3, 4, 5].map(
      () => new Float64Array(this.count ** 2),
    )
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

  /** The selected patch's matrix row for one of its nodes. The buffer is reused. */
  rowAt(slot: number): Float64Array {
    const { count, ss, se, ee, row } = this
    const d = this.basis.difference
    const i = slot % count
    const j = (slot - i) / count
    for (let l = 0; l < count; l++) {
      const first = d[j * count + l]
      const second = d[l * count + j] * se[l * count + i]
      for (let k = 0; k < count; k++) {
        row[l * count + k] = first * d[k * count + i] * se[j * count + k] + second * d[i * count + k]
      }
    }
    for (let m = 0; m < count; m++) {
      const alongS = d[m * count + i] * ss[j * count + m]
      const alongEta = d[m * count + j] * ee[m * count + i]
      for (let k = 0; k < count; k++) {
        row[j * count + k] += alongS * d[m * count + k]
        row[k * count + i] += alongEta * d[m * count + k]
      }
    }
    row[slot] -= this.mass[slot]
    return row
  }

  /** Adds the real part of the whole grid's operator on u to `out`, without forming a matrix. Both are indexed by node. */
  apply(u: Float64Array, out: Float64Array): void {
    const { count, ss, se, ee, mass } = this
    const d = this.basis.difference
    const { nodes, patches } = this.grid
    for (let patch = 0; patch < patches.length; patch++) {
      this.select(patch)
      const first = patch * count * count
      for (let slot = 0; slot < count * count; slot++) {
        const i = slot % count
        const j = (slot - i) / count
        let slopeS = 0
        let slopeEta = 0
        for (let m = 0; m < count; m++) {
          slopeS += d[i * count + m] * u[nodes[first + j * count + m]]
          slopeEta += d[j * count + m] * u[nodes[first + m * count + i]]
        }
        const fluxS = ss[slot] * slopeS + se[slot] * slopeEta
        const fluxEta = se[slot] * slopeS + ee[slot] * slopeEta
        for (let m = 0; m < count; m++) {
          out[nodes[first + j * count + m]] += d[i * count + m] * fluxS
          out[nodes[first + m * count + i]] += d[j * count + m] * fluxEta
        }
        out[nodes[first + slot]] -= mass[slot] * u[nodes[first + slot]]
      }
    }
  }
}
