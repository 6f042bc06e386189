import { kernels } from '../kernels/instance'
import {
  allocate,
  allocatePlanes,
  allocateZeros,
  integersAt,
  type Planes,
  pushIntegers,
  pushMatrix,
  release,
  viewAt,
} from '../kernels/scratch'
import type { Matrix } from '../matrix'
import type { FactorStore } from './factor-store'
import { trapezoid } from './factorisation'

/** The Schur complement that a front passes on, as a packed upper triangle in scratch memory. */
export interface Contribution extends Planes {
  unknowns: Int32Array
}

/** Assembles and eliminates fronts. Each leaves its contribution on top of the stack, in place of those it used. */
export class FrontalStack {
  /** A table of each unknown's row in the front being assembled. */
  private readonly place: number

  /** The table `holders` counts the elements and contributions that hold each unknown; one held once can go. */
  constructor(
    size: number,
    private readonly holders: number,
    private readonly store: FactorStore,
  ) {
    this.place = allocate(size / 2)
  }

  leaf(unknowns: Int32Array, matrix: Matrix, name: string): Contribution {
    const n = unknowns.length
    if (matrix.rows !== n || matrix.columns !== n) {
      throw new RangeError(`${name} has ${n} unknowns but a ${matrix.rows} × ${matrix.columns} matrix.`)
    }
    const front = allocatePlanes(n * n, matrix.im !== null)
    const source = pushMatrix(matrix)
    const { order, sorted, ready } = this.readyFirst(n, pushIntegers(unknowns))
    const { gatherElement } = kernels()
    const finite =
      gatherElement(n, source.at, order, front.at) &&
      (!front.im || gatherElement(n, source.at + source.im, order, front.at + front.im))
    if (!finite) throw new Error(`${name} has a matrix entry that is not finite.`)
    release(source.at)
    return this.eliminate(front, sorted, ready, front.at)
  }

  /** `first` and `second` must be the top two contributions, in that order. */
  merge(first: Contribution, second: Contribution): Contribution {
    const added = pushIntegers(second.unknowns)
    const all = pushIntegers(first.unknowns)
    // Room for the list to grow.
    allocate(second.unknowns.length / 2)
    const n = kernels().unite(first.unknowns.length, all, second.unknowns.length, added, this.place, this.holders)
    const { sorted, ready } = this.readyFirst(n, all)
    return this.eliminate(this.assemble(sorted, [first, second], false), sorted, ready, first.at)
  }

  /** The upper triangle of the sum of some contributions, with its rows in the order of `unknowns`. */
  assemble(unknowns: Int32Array, parts: Contribution[], isComplex: boolean): Planes {
    const n = unknowns.length
    kernels().locate(n, pushIntegers(unknowns), this.place)
    const front = allocateZeros(n * n, isComplex || parts.some(({ im }) => im > 0))
    for (const part of parts) {
      kernels().extendAdd(part.unknowns.length, part.at, part.im, pushIntegers(part.unknowns), this.place, n, front.at)
    }
    return front
  }

  private readyFirst(n: number, list: number): { order: number; sorted: Int32Array; ready: number } {
    const order = allocate(n / 2)
    const sorted = allocate(n / 2)
    const ready = kernels().readyFirst(n, list, this.holders, sorted, order)
    return { order, sorted: integersAt(sorted, n).slice(), ready }
  }

  /** Stores the front's factor, and moves its Schur complement down to `base`. */
  private eliminate(front: Planes, unknowns: Int32Array, ready: number, base: number): Contribution {
    const n = unknowns.length
    const list = pushIntegers(unknowns)
    const eliminated = kernels().eliminate(n, ready, front.at, front.im, list)
    unknowns.set(integersAt(list, ready))
    if (eliminated > 0) {
      const planes = front.im ? 2 : 1
      const factor = packRows(front, n, 0, eliminated)
      this.store.add(unknowns, eliminated, planes, viewAt(factor.at, planes * trapezoid(n, eliminated)))
    }
    release(base)
    const { at, im } = packRows(front, n, eliminated, n)
    return { at, im, unknowns: unknowns.subarray(eliminated) }
  }
}

function packRows(front: Planes, n: number, from: number, to: number): Planes {
  const packed = allocatePlanes(trapezoid(n - from, to - from), front.im > 0)
  kernels().packRows(n, front.at, from, to, packed.at)
  if (front.im) kernels().packRows(n, front.at + front.im, from, to, packed.at + packed.im)
  return packed
}
