import { kernels } from '../kernels/instance'
import {
  allocate,
  allocatePlanes,
  allocateZeros,
  integers,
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
  /** The row of each unknown in the front being assembled, otherwise −1. */
  private readonly place: Int32Array

  /** `holders` counts the elements and contributions that hold each unknown; one held once is ready to go. */
  constructor(
    private readonly holders: Int32Array,
    private readonly store: FactorStore,
  ) {
    this.place = new Int32Array(holders.length).fill(-1)
  }

  leaf(unknowns: Int32Array, matrix: Matrix, name: string): Contribution {
    const n = unknowns.length
    if (matrix.rows !== n || matrix.columns !== n) {
      throw new RangeError(`${name} has ${n} unknowns but a ${matrix.rows} × ${matrix.columns} matrix.`)
    }
    const { order, sorted, ready } = this.readyFirst(unknowns)
    const front = allocatePlanes(n * n, matrix.im !== null)
    const source = pushMatrix(matrix)
    const rows = pushIntegers(order)
    const { gatherElement } = kernels()
    const finite =
      gatherElement(n, source.at, rows, front.at) &&
      (!front.im || gatherElement(n, source.at + source.im, rows, front.at + front.im))
    if (!finite) throw new Error(`${name} has a matrix entry that is not finite.`)
    release(source.at)
    return this.eliminate(front, sorted, ready, front.at)
  }

  /** `first` and `second` must be the top two contributions, in that order. */
  merge(first: Contribution, second: Contribution): Contribution {
    const { sorted, ready } = this.readyFirst(this.union(first.unknowns, second.unknowns))
    const front = this.assemble(sorted, [first, second], false)
    return this.eliminate(front, sorted, ready, first.at)
  }

  /** The upper triangle of the sum of some contributions, with its rows in the order of `unknowns`. */
  assemble(unknowns: Int32Array, parts: Contribution[], isComplex: boolean): Planes {
    const { place } = this
    const n = unknowns.length
    const front = allocateZeros(n * n, isComplex || parts.some(({ im }) => im > 0))
    for (let i = 0; i < n; i++) place[unknowns[i]] = i
    for (const part of parts) {
      const m = part.unknowns.length
      const places = allocate(m / 2)
      const rows = integers().subarray(places / 4)
      for (let i = 0; i < m; i++) rows[i] = place[part.unknowns[i]]
      kernels().extendAdd(m, part.at, places, n, front.at)
      if (part.im) kernels().extendAdd(m, part.at + part.im, places, n, front.at + front.im)
      release(places)
    }
    for (let i = 0; i < n; i++) place[unknowns[i]] = -1
    return front
  }

  /** Joins two lists. An unknown in both has one holder fewer from now on. */
  private union(first: Int32Array, second: Int32Array): Int32Array {
    const { place, holders } = this
    const all = new Int32Array(first.length + second.length)
    all.set(first)
    let count = first.length
    for (let i = 0; i < first.length; i++) place[first[i]] = i
    for (let i = 0; i < second.length; i++) {
      if (place[second[i]] < 0) all[count++] = second[i]
      else holders[second[i]]--
    }
    return all.subarray(0, count)
  }

  private readyFirst(unknowns: Int32Array): { order: Int32Array; sorted: Int32Array; ready: number } {
    const { holders } = this
    const n = unknowns.length
    const order = new Int32Array(n)
    const sorted = new Int32Array(n)
    let ready = 0
    for (let i = 0; i < n; i++) if (holders[unknowns[i]] === 1) ready++
    for (let i = 0, early = 0, late = ready; i < n; i++) {
      const row = holders[unknowns[i]] === 1 ? early++ : late++
      order[row] = i
      sorted[row] = unknowns[i]
    }
    return { order, sorted, ready }
  }

  /** Stores the front's factor, and moves its Schur complement down to `base`. */
  private eliminate(front: Planes, unknowns: Int32Array, ready: number, base: number): Contribution {
    const n = unknowns.length
    const list = pushIntegers(unknowns)
    const eliminated = kernels().eliminate(n, ready, front.at, front.im, list)
    unknowns.set(integers().subarray(list / 4, list / 4 + ready))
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
