import type { PatchGrid } from '../grid/patch-grid'
import { complexMatrix, type ComplexMatrix } from '../linalg/matrix'
import type { ComplexVector } from '../math/complex'
import type { WallCondition } from '../waves/wall-condition'
import type { Numbering } from './assembly'
import { PatchOperator } from './patch-operator'

/**
 * What an incoming wave v asks of the scattered wave u at the wall's nodes: u = −v on a soft wall, and otherwise
 * −(∂u/∂n + βu) = ∂v/∂n + βv.
 */
export function wallData(wall: WallCondition, value: ComplexVector, slope: ComplexVector): ComplexVector {
  if (wall.kind === 'dirichlet') return { re: value.re.map((re) => -re), im: value.im.map((im) => -im) }
  const { beta } = wall
  return {
    re: slope.re.map((re, i) => re + beta.re * value.re[i] - beta.im * value.im[i]),
    im: slope.im.map((im, i) => im + beta.re * value.im[i] + beta.im * value.re[i]),
  }
}

/** The sparse map from wall data to the right-hand side. */
export class WallLoads {
  /** Each link adds a factor times one entry of the data to one unknown's load. */
  private readonly unknowns: Int32Array
  private readonly entries: Int32Array
  private readonly factors: Float64Array

  constructor(grid: PatchGrid, wavenumber: number, wall: WallCondition, { unknownOf }: Numbering) {
    if (wall.kind === 'robin') {
      this.unknowns = grid.wall.nodes.map((node) => unknownOf[node])
      this.entries = grid.wall.nodes.map((_, entry) => entry)
      this.factors = grid.wall.weights
      return
    }
    // Given values move to the right-hand side through their columns, which by symmetry are their rows.
    const entryOf = new Int32Array(grid.nodeCount)
    grid.wall.nodes.forEach((node, entry) => (entryOf[node] = entry))
    const { nodes } = grid
    const given: number[] = []
    for (let slot = 0; slot < nodes.length; slot++) if (unknownOf[nodes[slot]] < 0) given.push(slot)
    const slots = (grid.degree + 1) ** 2
    this.unknowns = new Int32Array(given.length * slots)
    this.entries = new Int32Array(given.length * slots)
    this.factors = new Float64Array(given.length * slots)
    const operator = new PatchOperator(grid, wavenumber)
    given.forEach((slot, i) => {
      const first = slot - (slot % slots)
      if (i === 0 || given[i - 1] < first) operator.select(first / slots)
      const row = operator.rowAt(slot - first)
      this.entries.fill(entryOf[nodes[slot]], i * slots, (i + 1) * slots)
      for (let other = 0; other < slots; other++) {
        this.unknowns[i * slots + other] = unknownOf[nodes[first + other]]
        this.factors[i * slots + other] = -row[other]
      }
    })
  }

  /** `data` has a row for each of the wall's nodes and a column for each wave. */
  loads(data: ComplexVector, columns: number, size: number): ComplexMatrix {
    const { unknowns, entries, factors } = this
    const loads = complexMatrix(size, columns)
    const { re, im } = loads
    for (let link = 0; link < factors.length; link++) {
      if (unknowns[link] < 0) continue
      const to = unknowns[link] * columns
      const from = entries[link] * columns
      const factor = factors[link]
      for (let c = 0; c < columns; c++) {
        re[to + c] += factor * data.re[from + c]
        im[to + c] += factor * data.im[from + c]
      }
    }
    return loads
  }
}
