import { kernels } from '@workers/linalg/kernels/instance'
import {
  allocate,
  allocateZeros,
  doubles,
  pushDoubles,
  pushIntegers,
  pushMatrix,
  release,
  viewAt,
  withScratch,
} from '@workers/linalg/kernels/scratch'
import { complexMatrix, type ComplexMatrix, type Matrix } from '@workers/linalg/matrix'
import { bytesOf, frontAt, frontCount, trapezoid, type Factorisation, type Front } from './factorisation'
import { addLinkedLoads, type LinkedLoads } from './linked-loads'

type Loads = Matrix | LinkedLoads

const columnsOf = (loads: Loads): number => ('links' in loads ? loads.data : loads).columns

/** Columns are solved in batches wide enough for GEMM, of few enough entries to keep scratch memory small. */
const WIDEST_BATCH = 48
const NARROWEST_BATCH = 8
const BATCH_ENTRIES = 2 ** 22

/** Some columns of the solution, in scratch memory. Each row holds their real parts, then their imaginary parts. */
class Batch {
  private readonly at: number
  private readonly lists: number

  constructor(
    private readonly factorisation: Factorisation,
    private readonly first: number,
    private readonly width: number,
    /** Where the factors' pages lie, if they are in scratch memory already. */
    private readonly pages?: number[],
  ) {
    this.lists = pushIntegers(factorisation.unknowns)
    this.at = allocateZeros(2 * width * factorisation.size, false).at
  }

  /** Takes these columns of the loads through every front that they reach. */
  forward(loads: Loads): void {
    const { factorisation, width, at } = this
    const { isLoaded, forwardFront } = kernels()
    const areReal = 'links' in loads ? !loads.data.im && !loads.links.some(({ isImaginary }) => isImaginary) : !loads.im
    if ('links' in loads) addLinkedLoads(loads, this.first, width, at)
    else {
      this.loadPlane(at, loads.re, loads)
      if (loads.im) this.loadPlane(at + 8 * width, loads.im, loads)
    }
    for (let index = 0; index < frontCount(factorisation); index++) {
      const front = frontAt(factorisation, index)
      if (!isLoaded(front.eliminated, this.lists + 4 * front.firstUnknown, width, at)) continue
      if (!factorisation.isSymmetric) front.firstValue += front.planes * trapezoid(front.size, front.eliminated)
      this.substitute(front, forwardFront, areReal && front.planes === 1)
    }
  }

  /** Solves for the unknowns that no front eliminated. */
  solveLast(): void {
    const { unknowns, factors } = this.factorisation.last
    const { gatherRows, scatterRows, solveLu } = kernels()
    const n = unknowns.length
    const lu = pushMatrix(factors.lu)
    const list = pushIntegers(unknowns)
    const row = 16 * this.width
    const rows = allocate(2 * n * this.width)
    gatherRows(n, list, this.at, row, rows)
    solveLu(n, this.width, lu.at, lu.im, pushIntegers(factors.pivots), rows, row / 2, row)
    scatterRows(n, list, this.at, row, rows)
    release(lu.at)
  }

  backward(): void {
    for (let index = frontCount(this.factorisation) - 1; index >= 0; index--) {
      this.substitute(frontAt(this.factorisation, index), kernels().backwardFront, false)
    }
  }

  /** Writes the given unknowns' rows, or all rows, to these columns of `into`. */
  save(into: ComplexMatrix, unknowns?: Int32Array): void {
    const { width } = this
    let from = this.at
    if (unknowns) {
      from = allocate(2 * width * into.rows)
      kernels().gatherRows(into.rows, pushIntegers(unknowns), this.at, 16 * width, from)
    }
    this.savePlane(from, into.re, into)
    this.savePlane(from + 8 * width, into.im, into)
  }

  private savePlane(from: number, plane: Float64Array, { rows, columns }: Matrix): void {
    const { width, first } = this
    if (width < columns) {
      for (let i = 0; i < rows; i++) plane.set(viewAt(from + 16 * width * i, width), i * columns + first)
      return
    }
    const staged = allocate(rows * width)
    kernels().copyRows(rows, width, from, 16 * width, staged, 8 * width)
    plane.set(viewAt(staged, rows * width))
    release(staged)
  }

  private loadPlane(to: number, plane: Float64Array, { rows, columns }: Matrix): void {
    const { width, first } = this
    if (width < columns) {
      for (let i = 0, from = first; i < rows; i++, from += columns) {
        doubles().set(plane.subarray(from, from + width), to / 8 + 2 * width * i)
      }
      return
    }
    const staged = pushMatrix({ rows, columns, re: plane, im: null }).at
    kernels().copyRows(rows, width, staged, 8 * width, to, 16 * width)
    release(staged)
  }

  private substitute(front: Front, kernel: (...values: number[]) => number, isReal: boolean): void {
    const { size, eliminated, planes, firstValue } = front
    const count = trapezoid(size, eliminated)
    const work = allocate(size * (2 * this.width + planes * eliminated))
    const factor = this.pages
      ? this.pages[front.page] + 8 * firstValue
      : pushDoubles(this.factorisation.pages[front.page].subarray(firstValue, firstValue + planes * count))
    const list = this.lists + 4 * front.firstUnknown
    kernel(size, eliminated, factor, 8 * count * (planes - 1), list, this.width, this.at, work, Number(isReal))
    release(work)
  }
}

function forwardInBatches(
  factorisation: Factorisation,
  loads: Loads,
  finish: (batch: Batch) => void,
  pages?: number[],
): void {
  const { size } = factorisation
  if ('rows' in loads && loads.rows !== size)
    throw new RangeError(`A system of ${size} equations was given ${loads.rows} rows of loads.`)
  const width = Math.min(WIDEST_BATCH, Math.max(NARROWEST_BATCH, 4 * Math.floor(BATCH_ENTRIES / size / 4)))
  for (let first = 0; first < columnsOf(loads); first += width) {
    withScratch(() => {
      const batch = new Batch(factorisation, first, Math.min(width, columnsOf(loads) - first), pages)
      batch.forward(loads)
      batch.solveLast()
      finish(batch)
    })
  }
}

function solveAll(factorisation: Factorisation, loads: Loads, pages?: number[]): ComplexMatrix {
  const solution = complexMatrix(factorisation.size, columnsOf(loads))
  const finish = (batch: Batch): void => {
    batch.backward()
    batch.save(solution)
  }
  forwardInBatches(factorisation, loads, finish, pages)
  return solution
}

/** The solution for each column of loads. */
export const solveFactored = (factorisation: Factorisation, loads: Loads): ComplexMatrix =>
  solveAll(factorisation, loads)

/** Scratch memory is never given back, so larger factors than this are copied front by front, for each solve. */
const MOST_STAGED_BYTES = 100e6

/** For several solves in turn, before which the factors are copied to scratch memory once. */
export function withSolver<T>(factorisation: Factorisation, work: (solve: (loads: Loads) => ComplexMatrix) => T): T {
  return withScratch(() => {
    const pages = bytesOf(factorisation) <= MOST_STAGED_BYTES ? factorisation.pages.map(pushDoubles) : undefined
    return work((loads) => solveAll(factorisation, loads, pages))
  })
}

/** Only the solution's rows for the unknowns of the border's diagonal, in their order: no back substitution. */
export function solveBorder(factorisation: Factorisation, loads: Loads): ComplexMatrix {
  const solution = complexMatrix(factorisation.borderSize, columnsOf(loads))
  forwardInBatches(factorisation, loads, (batch) => batch.save(solution, factorisation.last.unknowns))
  return solution
}
