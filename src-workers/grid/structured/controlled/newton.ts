import { factorise, solveFactored, type Element } from '@workers/linalg/multifrontal'
import type { FarBoundary } from './far-boundary'
import type { Functional } from './functional'
import { cellsInRow, type Mesh } from './mesh'

/** Cells along the side of one element of the direct solver: fewer would add overhead, and more would treat too many zeros as dense. */
const TILE = 4
/** How many times stiffer a sliding node is made across the far boundary than along it. */
const SLIDING_STIFFNESS = 1e6
/** Added to the scaled diagonal, against a matrix that rounding makes singular. */
const DAMPING = 1e-9
const SHORTEST_STEP = 1e-9

interface Tile extends Element {
  left: number
  right: number
  bottom: number
  top: number
  /** For each of its nodes, row by row: the place of its x in `unknowns`, or −1 if it is fixed. */
  slots: Int32Array
}

/** Newton's method with a line search, on the direct solver. No step raises the functional. */
export class Newton {
  private readonly tiles: Tile[] = []
  /** The node of each pair of unknowns. */
  private readonly free: number[] = []
  private readonly matrix: Float64Array

  constructor(
    private readonly mesh: Mesh,
    private readonly far: FarBoundary,
    mayMove: (i: number, j: number) => boolean = () => true,
  ) {
    const { columns, rows } = mesh
    const unknownOf = new Int32Array(columns * rows).map((_, node) => {
      const i = node % columns
      const j = Math.floor(node / columns)
      return far.isFixed(mesh, i, j) || !mayMove(i, j) ? -1 : 2 * (this.free.push(node) - 1)
    })
    for (const [bottom, top] of spans(rows - 1)) {
      for (const [left, right] of spans(cellsInRow(mesh))) {
        const width = right - left + 1
        const unknowns: number[] = []
        const slots = new Int32Array(width * (top - bottom + 1)).map((_, at) => {
          const unknown = unknownOf[(bottom + Math.floor(at / width)) * columns + ((left + (at % width)) % columns)]
          return unknown < 0 ? -1 : unknowns.push(unknown, unknown + 1) - 2
        })
        if (unknowns.length === 0) continue
        this.tiles.push({ left, right, bottom, top, slots, unknowns: Int32Array.from(unknowns), x: left, y: bottom })
      }
    }
    this.matrix = new Float64Array(this.tiles.reduce((most, { unknowns }) => Math.max(most, unknowns.length), 0) ** 2)
  }

  /** Takes one step, and returns the functional's value before and after it. */
  step(functional: Functional): { before: number; after: number } {
    const { mesh, far, free } = this
    const before = functional.value()
    if (before === Infinity) return { before, after: before }
    const direction = this.direction(functional)
    const start = mesh.nodes.slice()
    const valueAt = (length: number): number => {
      for (let n = 0; n < free.length; n++) {
        mesh.nodes[2 * free[n]] = start[2 * free[n]] + length * direction[2 * n]
        mesh.nodes[2 * free[n] + 1] = start[2 * free[n] + 1] + length * direction[2 * n + 1]
      }
      far.project(mesh)
      return functional.value()
    }
    let best = { length: 1, value: valueAt(1) }
    // The Hessian overrates the barrier's stiffness, so a good step is often worth doubling.
    const factor = best.value < before ? 2 : 0.5
    for (let length = factor; length > SHORTEST_STEP && length < 10; length *= factor) {
      const value = valueAt(length)
      if (value >= best.value && best.value < before) break
      best = { length, value }
    }
    if (best.value < before) return { before, after: valueAt(best.length) }
    mesh.nodes.set(start)
    return { before, after: functional.value() }
  }

  private direction(functional: Functional): Float64Array {
    const { tiles } = this
    const size = 2 * this.free.length
    const scales = this.scales(functional)
    const loads = new Float64Array(size)
    const matrixOf = (index: number): { rows: number; columns: number; re: Float64Array; im: null } => {
      const order = tiles[index].unknowns.length
      this.assemble(tiles[index], functional, scales, loads)
      return { rows: order, columns: order, re: this.matrix, im: null }
    }
    // Factoring assembles each tile once, which also fills the loads.
    const factors = factorise({ size, elements: tiles, matrixOf })
    return solveFactored(factors, { rows: size, columns: 1, re: loads, im: null }).re.map((move, n) => move * scales[n])
  }

  /** Each node moves in units of the shorter edge wanted at it, which makes the matrix's entries of like size. */
  private scales({ aims }: Functional): Float64Array {
    const { columns } = this.mesh
    const count = cellsInRow(this.mesh)
    return new Float64Array(2 * this.free.length).map((_, unknown) => {
      const node = this.free[unknown >> 1]
      const width = aims.widths[Math.floor(node / columns) * count + Math.min(node % columns, count - 1)]
      return Math.min(width, aims.heights[node - columns])
    })
  }

  private assemble(tile: Tile, functional: Functional, scales: Float64Array, loads: Float64Array): void {
    const { left, right, bottom, top, slots, unknowns } = tile
    const { matrix, mesh } = this
    const { gradient, hessian } = functional
    const order = unknowns.length
    const width = right - left + 1
    matrix.fill(0, 0, order * order)
    for (let j = bottom; j < top; j++) {
      for (let i = left; i < right; i++) {
        functional.differentiate(i, j)
        const first = (j - bottom) * width + i - left
        for (let p = 0; p < 8; p++) {
          const slot = slots[first + ((p >> 1) & 1) + (p >> 2) * width]
          if (slot < 0) continue
          const row = slot + (p & 1)
          const scale = scales[unknowns[row]]
          loads[unknowns[row]] -= scale * gradient[p]
          for (let q = 0; q < 4; q++) {
            const column = slots[first + (q & 1) + (q >> 1) * width]
            if (column < 0) continue
            const factor = scale * scales[unknowns[column]]
            matrix[row * order + column] += factor * hessian[8 * p + 2 * q]
            matrix[row * order + column + 1] += factor * hessian[8 * p + 2 * q + 1]
          }
        }
      }
    }
    for (let at = 0; at < slots.length; at++) {
      if (slots[at] < 0) continue
      const xx = slots[at] * (order + 1)
      const yy = xx + order + 1
      matrix[xx] *= 1 + DAMPING
      matrix[yy] *= 1 + DAMPING
      const normal = this.far.normalAt(mesh, (left + (at % width)) % mesh.columns, bottom + Math.floor(at / width))
      if (!normal) continue
      const stiffness = SLIDING_STIFFNESS * (matrix[xx] + matrix[yy])
      matrix[xx] += stiffness * normal.x * normal.x
      matrix[xx + 1] += stiffness * normal.x * normal.y
      matrix[yy - 1] += stiffness * normal.x * normal.y
      matrix[yy] += stiffness * normal.y * normal.y
    }
  }
}

/** Cuts a count of cells into runs of about a tile's side; at least two, so that no tile meets itself round a ring. */
function spans(cells: number): [number, number][] {
  const count = Math.max(2, Math.round(cells / TILE))
  return Array.from({ length: count }, (_, i) => [
    Math.round((i * cells) / count),
    Math.round(((i + 1) * cells) / count),
  ])
}
