import { resident, type Resident } from './kernels/resident'
import type { Matrix } from './matrix'

/** A real matrix for very many products with vectors, which it holds too. */
export class ResidentMatrix {
  /** With an entry for each row, and for each column. */
  readonly left: Float64Array
  readonly right: Float64Array
  private readonly memory: Resident<'entries' | 'left' | 'right'>

  constructor({ rows, columns, re }: Matrix) {
    this.memory = resident({ entries: re, left: rows, right: columns })
    this.left = this.memory.view('left')
    this.right = this.memory.view('right')
  }

  /** left = A right. */
  multiply(): Float64Array {
    const { kernels, at } = this.memory
    kernels.multiplyReal(this.left.length, this.right.length, at.entries, at.right, at.left, 0)
    return this.left
  }

  /** right = Aᵀ left. */
  multiplyTransposed(): Float64Array {
    const { kernels, at } = this.memory
    kernels.multiplyReal(this.left.length, this.right.length, at.entries, at.left, at.right, 1)
    return this.right
  }
}
