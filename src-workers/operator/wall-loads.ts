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
  private readonly unknowns: number[] = []
  private readonly entries: number[] = []
  private readonly factors: number[] = []

  constructor(grid: PatchGrid, wavenumber: number, wall: WallCondition, { unknownOf }: Numbering) {
    if (wall.kind === 'robin') {
      grid.wall.nodes.forEach((node, entry) => this.link(unknownOf[node], entry, grid.wall.weights[entry]))
      return
    }
    // Given values move to the right-hand side through their columns, which by symmetry are their rows.
    const entryOf = new Map(Array.from(grid.wall.nodes, (node, entry) => [node, entry]))
    const operator = new PatchOperator(grid, wavenumber)
    const slots = (grid.degree + 1) ** 2
    for (let first = 0; first < grid.nodes.length; first += slots) {
      const nodes = grid.nodes.subarray(first, first + slots)
      if (nodes.every((node) => unknownOf[node] >= 0)) continue
      operator.select(first / slots)
      nodes.forEach((node, slot) => {
        const entry = entryOf.get(node)
        if (entry === undefined) return
        const row = operator.rowAt(slot)
        for (let other = 0; other < slots; other++) this.link(unknownOf[nodes[other]], entry, -row[other])
      })
    }
  }

  private link(unknown: number, entry: number, factor: number): void {
    if (unknown < 0 || factor === 0) return
    this.unknowns.push(unknown)
    this.entries.push(entry)
    this.factors.push(factor)
  }

  /** `data` has a row for each of the wall's nodes and a column for each wave. */
  loads(data: ComplexVector, columns: number, size: number): ComplexMatrix {
    const { unknowns, entries, factors } = this
    const loads = complexMatrix(size, columns)
    const { re, im } = loads
    for (let link = 0; link < factors.length; link++) {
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
