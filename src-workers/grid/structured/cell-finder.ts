import { cornerNode } from './cells'
import type { StructuredGrid } from './structured-grid'

/** A curved wall or the circle bulges out of its cells' straight edges by less than this share of their size. */
const BULGE = 0.3

/** Finds the cell that holds a point, through square buckets that list the cells over them. */
export class CellFinder {
  private readonly side: number
  /** Linked lists: each bucket's first entry, and each entry's cell and successor. */
  private readonly heads: Int32Array
  private readonly cells: number[] = []
  private readonly successors: number[] = []

  constructor(private readonly grid: StructuredGrid) {
    const { rays, rings, x, y } = grid
    const count = rays * (rings - 1)
    this.side = Math.ceil(Math.sqrt(count) / 2)
    this.heads = new Int32Array(this.side ** 2).fill(-1)
    for (let cell = 0; cell < count; cell++) {
      const next = cornerNode(rays, cell, 3)
      const left = Math.min(x[cell], x[next], x[cell + rays], x[next + rays])
      const right = Math.max(x[cell], x[next], x[cell + rays], x[next + rays])
      const bottom = Math.min(y[cell], y[next], y[cell + rays], y[next + rays])
      const top = Math.max(y[cell], y[next], y[cell + rays], y[next + rays])
      const margin = cell < rays || cell >= count - rays ? BULGE * Math.max(right - left, top - bottom) : 0
      for (let row = this.slot(bottom - margin); row <= this.slot(top + margin); row++) {
        for (let column = this.slot(left - margin); column <= this.slot(right + margin); column++) {
          this.successors.push(this.heads[row * this.side + column])
          this.heads[row * this.side + column] = this.cells.push(cell) - 1
        }
      }
    }
  }

  /** The cell that holds the point or that it is least outside; −1 if none is near. */
  find(px: number, py: number): number {
    const { rays, x, y } = this.grid
    let best = -1
    let bestDepth = -Infinity
    for (let at = this.heads[this.slot(py) * this.side + this.slot(px)]; at >= 0; at = this.successors[at]) {
      let depth = Infinity
      for (let corner = 0; corner < 4; corner++) {
        const from = cornerNode(rays, this.cells[at], corner)
        const to = cornerNode(rays, this.cells[at], corner + 1)
        const dx = x[to] - x[from]
        const dy = y[to] - y[from]
        depth = Math.min(depth, (dx * (py - y[from]) - dy * (px - x[from])) / Math.sqrt(dx * dx + dy * dy))
      }
      if (depth >= 0) return this.cells[at]
      if (depth <= bestDepth) continue
      best = this.cells[at]
      bestDepth = depth
    }
    return best
  }

  private slot(coordinate: number): number {
    return Math.max(0, Math.min(this.side - 1, Math.floor(((coordinate / this.grid.radius + 1) * this.side) / 2)))
  }
}
