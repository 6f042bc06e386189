import { jacobianAt, MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import type { RegionGrid } from '@workers/grid/regions/partition'
import type { Complex, ComplexVector } from '@workers/math/complex'
import { lobattoBasis, type LagrangeBasis } from '@workers/math/lagrange'
import type { Form } from './forms'
import { DiagonalTerm, type Term } from './term'

/** A factor that varies over a patch, given at each entry of the grid's `nodes`. */
export type NodalFactor = Float64Array | null

/** Integrals over the patches of one grid by their own nodes. In a meridian plane they are weighted by the radius. */
export class PatchQuadrature {
  readonly basis: LagrangeBasis
  /** Nodes along a patch's side, and in a patch. */
  readonly count: number
  readonly slots: number
  /** The weight of each entry of the grid's `nodes`. It is zero on a collapsed side and on the axis. */
  readonly volumes: Float64Array
  /** For each node of one patch, a form's 3 × 3 matrix on (∂/∂s, ∂/∂t, 1). */
  private readonly metric: Float64Array
  /** Room for the matrix that joins two components on one patch. */
  readonly part: Float64Array

  constructor(
    readonly grid: RegionGrid,
    readonly isRevolved: boolean,
  ) {
    const { degree, map, nodes } = grid
    this.basis = lobattoBasis(degree)
    const { weights } = this.basis
    const count = (this.count = degree + 1)
    this.slots = count * count
    this.metric = new Float64Array(9 * this.slots)
    this.part = new Float64Array(this.slots ** 2)
    this.volumes = new Float64Array(nodes.length)
    for (let slot = 0; slot < nodes.length; slot++) {
      const weight = weights[slot % count] * weights[Math.floor(slot / count) % count]
      const radius = isRevolved ? Math.max(0, map[slot * MAP_STRIDE + 1]) : 1
      this.volumes[slot] = weight * radius * jacobianAt(map, slot * MAP_STRIDE)
    }
  }

  metricOf(patch: number, q: Float64Array, factor: NodalFactor): Float64Array {
    const { metric, slots, volumes } = this
    const { map } = this.grid
    for (let i = 0, slot = patch * slots; i < 9 * slots; i += 9, slot++) {
      const weight = volumes[slot] * (factor ? factor[slot] : 1)
      if (weight === 0) {
        metric.fill(0, i, i + 9)
        continue
      }
      const at = slot * MAP_STRIDE
      const jacobian = jacobianAt(map, at)
      // The gradients of s and of t.
      const sx = map[at + 5] / jacobian
      const sy = -map[at + 4] / jacobian
      const tx = -map[at + 3] / jacobian
      const ty = map[at + 2] / jacobian
      const r = this.isRevolved ? 1 / map[at + 1] : 0
      metric[i] = weight * (sx * (q[0] * sx + q[1] * sy) + sy * (q[3] * sx + q[4] * sy))
      metric[i + 1] = weight * (sx * (q[0] * tx + q[1] * ty) + sy * (q[3] * tx + q[4] * ty))
      metric[i + 2] = weight * r * (sx * q[2] + sy * q[5])
      metric[i + 3] = weight * (tx * (q[0] * sx + q[1] * sy) + ty * (q[3] * sx + q[4] * sy))
      metric[i + 4] = weight * (tx * (q[0] * tx + q[1] * ty) + ty * (q[3] * tx + q[4] * ty))
      metric[i + 5] = weight * r * (tx * q[2] + ty * q[5])
      metric[i + 6] = weight * r * (q[6] * sx + q[7] * sy)
      metric[i + 7] = weight * r * (q[6] * tx + q[7] * ty)
      metric[i + 8] = weight * r * r * q[8]
    }
    return metric
  }
}

/** ∫|u|² over a patch. A block's values are its nodes' first components, then their second, and so on. */
export function massTerm(
  coefficient: number,
  { volumes, slots }: PatchQuadrature,
  patch: number,
  components: number,
  factor: NodalFactor,
): Term {
  const own = volumes.subarray(patch * slots, (patch + 1) * slots)
  return new DiagonalTerm(
    coefficient,
    factor ? own.map((volume, i) => volume * factor[patch * slots + i]) : own,
    components,
  )
}

/** A quadratic form in the derivatives over a patch: Dᵀ W G D, with summation-by-parts differences D. */
export class FormTerm implements Term {
  readonly isComplex = false

  constructor(
    readonly coefficient: number,
    private readonly quadrature: PatchQuadrature,
    private readonly patch: number,
    private readonly form: Form,
    private readonly factor: NodalFactor = null,
  ) {}

  addTo(re: Float64Array, im: Float64Array | null, size: number, factor: Complex): void {
    const { basis, count, slots, part } = this.quadrature
    // The form is symmetric, so the parts below the diagonal are the transposes of those above.
    for (const { row, column, tensor } of this.form.filter((own) => own.row <= own.column)) {
      writeForm(part, this.quadrature.metricOf(this.patch, tensor, this.factor), basis.difference, count)
      for (const [plane, scale] of [
        [re, factor.re],
        [im, factor.im],
      ] as const) {
        if (!plane || scale === 0) continue
        addPart(part, slots, scale, plane, (row * size + column) * slots, size, 1)
        if (row < column) addPart(part, slots, scale, plane, (column * size + row) * slots, 1, size)
      }
    }
  }

  apply(u: ComplexVector, out: ComplexVector, factor: Complex): void {
    const { basis, count, slots } = this.quadrature
    for (const { row, column, tensor } of this.form) {
      const metric = this.quadrature.metricOf(this.patch, tensor, this.factor)
      applyForm(u, column * slots, out, row * slots, factor, metric, basis.difference, count)
    }
  }
}

function addPart(
  part: Float64Array,
  count: number,
  scale: number,
  out: Float64Array,
  corner: number,
  down: number,
  across: number,
): void {
  for (let i = 0, from = 0; i < count; i++) {
    for (let j = 0, to = corner + i * down; j < count; j++, to += across) out[to] += scale * part[from++]
  }
}

/** Dᵀ W G D, row by row. Two nodes that share no grid line are joined only through the two nodes that share one with each. */
function writeForm(out: Float64Array, g: Float64Array, d: Float64Array, n: number): void {
  for (let j = 0, row = 0; j < n; j++) {
    for (let i = 0; i < n; i++, row += n * n) {
      for (let l = 0, at = row; l < n; l++) {
        const first = d[j * n + l]
        const second = d[l * n + j] * g[9 * (l * n + i) + 3]
        for (let k = 0; k < n; k++) out[at++] = first * d[k * n + i] * g[9 * (j * n + k) + 1] + second * d[i * n + k]
      }
      const own = 9 * (j * n + i)
      for (let k = 0; k < n; k++) {
        let alongS = d[k * n + i] * g[9 * (j * n + k) + 2] + d[i * n + k] * g[own + 6]
        let alongT = d[k * n + j] * g[9 * (k * n + i) + 5] + d[j * n + k] * g[own + 7]
        for (let m = 0; m < n; m++) {
          alongS += d[m * n + i] * g[9 * (j * n + m)] * d[m * n + k]
          alongT += d[m * n + j] * g[9 * (m * n + i) + 4] * d[m * n + k]
        }
        out[row + j * n + k] += alongS
        out[row + k * n + i] += alongT
      }
      out[row + j * n + i] += g[own + 8]
    }
  }
}

/** For each node of the largest patch, the real and imaginary parts of its flux along s, and of that along t. */
const FLUXES = new Float64Array(4 * 32 * 32)

function applyForm(
  { re, im }: ComplexVector,
  from: number,
  { re: outRe, im: outIm }: ComplexVector,
  to: number,
  factor: Complex,
  g: Float64Array,
  d: Float64Array,
  n: number,
): void {
  for (let j = 0, node = 0; j < n; j++) {
    for (let i = 0; i < n; i++, node++) {
      let sRe = 0
      let sIm = 0
      let tRe = 0
      let tIm = 0
      for (let a = 0, ofI = i * n, ofJ = j * n, s = from + ofJ, t = from + i; a < n; a++, s++, t += n) {
        const alongS = d[ofI++]
        const alongT = d[ofJ++]
        sRe += alongS * re[s]
        sIm += alongS * im[s]
        tRe += alongT * re[t]
        tIm += alongT * im[t]
      }
      for (let row = 0, at = 9 * node; row < 3; row++, at += 3) {
        const plainRe = g[at] * sRe + g[at + 1] * tRe + g[at + 2] * re[from + node]
        const plainIm = g[at] * sIm + g[at + 1] * tIm + g[at + 2] * im[from + node]
        const fluxRe = factor.re * plainRe - factor.im * plainIm
        const fluxIm = factor.re * plainIm + factor.im * plainRe
        if (row < 2) {
          FLUXES[4 * node + 2 * row] = fluxRe
          FLUXES[4 * node + 2 * row + 1] = fluxIm
        } else {
          outRe[to + node] += fluxRe
          outIm[to + node] += fluxIm
        }
      }
    }
  }
  for (let j = 0, node = to; j < n; j++) {
    for (let i = 0; i < n; i++, node++) {
      let sumRe = 0
      let sumIm = 0
      for (let row = 0, s = 4 * j * n, t = 4 * i + 2; row < n * n; row += n, s += 4, t += 4 * n) {
        const alongS = d[row + i]
        const alongT = d[row + j]
        sumRe += alongS * FLUXES[s] + alongT * FLUXES[t]
        sumIm += alongS * FLUXES[s + 1] + alongT * FLUXES[t + 1]
      }
      outRe[node] += sumRe
      outIm[node] += sumIm
    }
  }
}
