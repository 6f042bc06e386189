import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import { resident, type Resident } from '@workers/linalg/kernels/resident'
import { lobattoBasis } from '@workers/math/lagrange'
import type { PatchOperator } from '@workers/methods/patch/operator'

/** K on some of a grid's patches, without a matrix. */
export class PatchStiffness {
  private readonly memory: Resident<'d' | 'metric' | 'nodes' | 'u' | 'out' | 'work'>
  private readonly u: Float64Array
  private readonly out: Float64Array
  private readonly side: number

  /** `nodeAt` numbers the slots of the grid below `size`. */
  constructor(
    { degree }: PatchGrid,
    operator: PatchOperator,
    private readonly patches: number[],
    size: number,
    nodeAt: (slot: number) => number,
  ) {
    const side = (this.side = degree + 1)
    const slots = side * side
    const { difference } = lobattoBasis(degree)
    const d = new Float64Array(4 * slots)
    difference.forEach((entry, at) => {
      const transposed = slots + (at % side) * side + Math.floor(at / side)
      d.fill(entry, 2 * at, 2 * at + 2).fill(entry, 2 * transposed, 2 * transposed + 2)
    })
    const lanes = 2 * Math.ceil(patches.length / 2)
    const metric = new Float64Array(3 * lanes * slots)
    const nodes = new Int32Array(lanes * slots)
    patches.forEach((patch, i) => {
      operator.select(patch)
      for (let slot = 0, at = (i >> 1) * slots; slot < slots; slot++, at++) {
        nodes[2 * at + (i & 1)] = nodeAt(patch * slots + slot)
        metric[6 * at + (i & 1)] = operator.ss[slot]
        metric[6 * at + 2 + (i & 1)] = operator.se[slot]
        metric[6 * at + 4 + (i & 1)] = operator.ee[slot]
      }
    })
    this.memory = resident({ d, metric, nodes, u: size, out: size, work: 6 * slots })
    this.u = this.memory.view('u')
    this.out = this.memory.view('out')
  }

  /** −K u, in a buffer that is reused. */
  forceOf(u: Float64Array): Float64Array {
    const { kernels, at } = this.memory
    this.u.set(u)
    this.out.fill(0)
    const pairs = Math.ceil(this.patches.length / 2)
    kernels.subtractStiffness(pairs, this.side, at.d, at.metric, at.nodes, at.u, at.out, at.work)
    return this.out
  }
}
