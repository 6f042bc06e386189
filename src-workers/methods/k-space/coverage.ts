import { signedArea } from '@shared/geometry/polygon'
import type { Vec } from '@shared/geometry/vec'

/** The exact share of each cell that a polygon covers, a row at a time. Its corners are given in cells. */
export class Coverage {
  /** The pieces of the outline within each row: x at both ends, and the signed height. */
  private readonly pieces = new Map<number, number[]>()

  constructor(polygon: Vec[]) {
    const sign = Math.sign(signedArea(polygon))
    polygon.forEach((a, i) => {
      const b = polygon[(i + 1) % polygon.length]
      const low = Math.min(a.y, b.y)
      const high = Math.max(a.y, b.y)
      const xAt = (y: number): number => a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)
      for (let row = Math.floor(low); row < high && low < high; row++) {
        const from = Math.max(low, row)
        const to = Math.min(high, row + 1)
        const pieces = this.pieces.get(row) ?? []
        pieces.push(xAt(from), xAt(to), sign * Math.sign(a.y - b.y) * (to - from))
        this.pieces.set(row, pieces)
      }
    })
  }

  /** Writes the shares of the cells from `from` up to `to`, which it returns; the others have none. */
  ofRow(row: number, shares: Float64Array): { from: number; to: number } {
    const pieces = this.pieces.get(row)
    if (!pieces) return { from: 0, to: 0 }
    let from = Infinity
    let to = 0
    for (let i = 0; i < pieces.length; i += 3) {
      from = Math.min(from, Math.floor(Math.min(pieces[i], pieces[i + 1])))
      to = Math.max(to, Math.floor(Math.max(pieces[i], pieces[i + 1])) + 1)
    }
    shares.fill(0, from, to + 1)
    // Each piece covers all that lies to its right. That is entered as differences, which are then summed.
    for (let i = 0; i < pieces.length; i += 3) {
      const left = Math.min(pieces[i], pieces[i + 1])
      const right = Math.max(pieces[i], pieces[i + 1])
      for (let cell = Math.floor(left); cell <= right; cell++) {
        const start = Math.max(left, cell)
        const end = Math.min(right, cell + 1)
        const height = right > left ? (pieces[i + 2] * (end - start)) / (right - left) : pieces[i + 2]
        const before = (start + end) / 2 - cell
        shares[cell] += height * (1 - before)
        shares[cell + 1] += height * before
      }
    }
    for (let cell = from + 1; cell < to; cell++) shares[cell] += shares[cell - 1]
    return { from, to }
  }
}
