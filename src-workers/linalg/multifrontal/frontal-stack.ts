import { kernels } from '@workers/linalg/kernels/instance'
import {
  allocate,
  integersAt,
  pushIntegers,
  pushMatrix,
  release,
  viewAt,
  type Planes,
} from '@workers/linalg/kernels/scratch'
import type { Matrix } from '@workers/linalg/matrix'
import type { FactorStore } from './factor-store'
import { trapezoid } from './factorisation'

/** An upper triangle in scratch memory; `twin` is the distance to that of its transpose, 0 if it is symmetric. */
interface Triangles extends Planes {
  twin: number
}

/** The Schur complement that a front passes on, packed. */
export interface Contribution extends Triangles {
  unknowns: Int32Array
}

/** A contribution outside scratch memory, as plain data. */
export interface Complement {
  unknowns: Int32Array
  isComplex: boolean
  values: Float64Array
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
    private readonly isSymmetric: boolean,
  ) {
    this.place = allocate(size / 2)
  }

  leaf(unknowns: Int32Array, matrix: Matrix, name: string): Contribution {
    const n = unknowns.length
    if (matrix.rows !== n || matrix.columns !== n) {
      throw new RangeError(`${name} has ${n} unknowns but a ${matrix.rows} × ${matrix.columns} matrix.`)
    }
    const front = this.allocate(n * n, matrix.im !== null)
    const source = pushMatrix(matrix)
    const { order, sorted, ready } = this.readyFirst(n, pushIntegers(unknowns))
    const { gatherElement } = kernels()
    const gather = (to: number, row: number, column: number): number =>
      gatherElement(n, source.at, row, column, order, to) &&
      (front.im ? gatherElement(n, source.at + source.im, row, column, order, to + front.im) : 1)
    const finite = gather(front.at, 8 * n, 8) && (!front.twin || gather(front.at + front.twin, 8, 8 * n))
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

  /** Takes the top contribution off the stack. */
  pop(top: Contribution): Complement {
    const n = top.unknowns.length
    const values = valuesOf(top, trapezoid(n, n)).slice()
    release(top.at)
    return { unknowns: top.unknowns.slice(), isComplex: top.im > 0, values }
  }

  push({ unknowns, isComplex, values }: Complement): Contribution {
    const triangles = this.allocate(trapezoid(unknowns.length, unknowns.length), isComplex)
    viewAt(triangles.at, values.length).set(values)
    return { ...triangles, unknowns }
  }

  /** The upper triangle of the sum of some contributions, with its rows in the order of `unknowns`. */
  assemble(unknowns: Int32Array, parts: Contribution[], isComplex: boolean): Triangles {
    const n = unknowns.length
    kernels().locate(n, pushIntegers(unknowns), this.place)
    const front = this.allocate(n * n, isComplex || parts.some(({ im }) => im > 0))
    valuesOf(front, n * n).fill(0)
    for (const { unknowns: own, at, im, twin } of parts) {
      kernels().extendAdd(own.length, at, im, twin, pushIntegers(own), this.place, n, front.at, front.twin)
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
  private eliminate(front: Triangles, unknowns: Int32Array, ready: number, base: number): Contribution {
    const n = unknowns.length
    const list = pushIntegers(unknowns)
    const eliminated = kernels().eliminate(n, ready, front.at, front.im, front.twin, list)
    unknowns.set(integersAt(list, ready))
    if (eliminated > 0) {
      const planes = front.im ? 2 : 1
      const factor = this.packRows(front, n, 0, eliminated)
      this.store.add(unknowns, eliminated, planes, valuesOf(factor, trapezoid(n, eliminated)))
    }
    release(base)
    const { at, im, twin } = this.packRows(front, n, eliminated, n)
    return { at, im, twin, unknowns: unknowns.subarray(eliminated) }
  }

  private allocate(count: number, isComplex: boolean): Triangles {
    const one = isComplex ? 2 * count : count
    const at = allocate(this.isSymmetric ? one : 2 * one)
    return { at, im: isComplex ? 8 * count : 0, twin: this.isSymmetric ? 0 : 8 * one }
  }

  private packRows(front: Triangles, n: number, from: number, to: number): Triangles {
    const { packRows } = kernels()
    const packed = this.allocate(trapezoid(n - from, to - from), front.im > 0)
    packRows(n, front.at, from, to, packed.at)
    if (front.im) packRows(n, front.at + front.im, from, to, packed.at + packed.im)
    if (!front.twin) return packed
    packRows(n, front.at + front.twin, from, to, packed.at + packed.twin)
    if (front.im) packRows(n, front.at + front.twin + front.im, from, to, packed.at + packed.twin + packed.im)
    return packed
  }
}

const valuesOf = ({ at, im, twin }: Triangles, count: number): Float64Array => viewAt(at, (twin + im) / 8 + count)
