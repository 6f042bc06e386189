import { luSolve } from '../dense'
import { kernels } from '../kernels/instance'
import { allocate, allocateZeros, doubles, pushIntegers, release, withScratch } from '../kernels/scratch'
import { type ComplexMatrix, complexMatrix, type Matrix } from '../matrix'
import { type Factorisation, type Front, frontAt, frontCount, trapezoid } from './factorisation'

/** Columns are solved in batches of about this many complex entries, since scratch memory never shrinks. */
const BATCH_ENTRIES = 2 ** 22
const LEAST_BATCH = 8

/** Some columns of the solution, in scratch memory. Each row holds their real parts, then their imaginary parts. */
class Batch {
  private readonly at: number
  private readonly lists: number

  constructor(
    private readonly factorisation: Factorisation,
    private readonly first: number,
    private readonly width: number,
  ) {
    this.lists = pushIntegers(factorisation.unknowns)
    this.at = allocateZeros(2 * width * factorisation.size, false).at
  }

  /** Takes these columns of the loads through every front that they reach. */
  forward(loads: Matrix): void {
    const { factorisation, width, at } = this
    const { isLoaded, forwardFront } = kernels()
    this.load(loads.re, loads.columns, 0)
    if (loads.im) this.load(loads.im, loads.columns, width)
    for (let index = 0; index < frontCount(factorisation); index++) {
      const front = frontAt(factorisation, index)
      if (!isLoaded(front.eliminated, this.lists + 4 * front.firstUnknown, width, at)) continue
      this.substitute(front, forwardFront, !loads.im && front.planes === 1)
    }
  }

  /** Solves for the unknowns that no front eliminated, and returns their rows. */
  solveLast(): ComplexMatrix {
    const { unknowns, factors } = this.factorisation.last
    const { width } = this
    const rows = complexMatrix(unknowns.length, width)
    const startOf = (unknown: number): number => this.at / 8 + 2 * width * unknown
    unknowns.forEach((unknown, i) => {
      rows.re.set(doubles().subarray(startOf(unknown), startOf(unknown) + width), i * width)
      rows.im.set(doubles().subarray(startOf(unknown) + width, startOf(unknown) + 2 * width), i * width)
    })
    const { re, im } = luSolve(factors, rows)
    const solved = { ...rows, re, im: im ?? rows.im }
    unknowns.forEach((unknown, i) => {
      doubles().set(solved.re.subarray(i * width, (i + 1) * width), startOf(unknown))
      doubles().set(solved.im.subarray(i * width, (i + 1) * width), startOf(unknown) + width)
    })
    return solved
  }

  backward(): void {
    for (let index = frontCount(this.factorisation) - 1; index >= 0; index--) {
      this.substitute(frontAt(this.factorisation, index), kernels().backwardFront, false)
    }
  }

  /** Writes the given unknowns' rows, or all rows, to these columns of `into`. */
  save(into: ComplexMatrix, unknowns?: Int32Array): void {
    const { width, first } = this
    const { rows, columns, re, im } = into
    const x = doubles()
    for (let i = 0; i < rows; i++) {
      const from = this.at / 8 + 2 * width * (unknowns ? unknowns[i] : i)
      const to = i * columns + first
      for (let j = 0; j < width; j++) {
        re[to + j] = x[from + j]
        im[to + j] = x[from + width + j]
      }
    }
  }

  private load(plane: Float64Array, columns: number, offset: number): void {
    const { width, first } = this
    const x = doubles()
    for (let i = 0, to = this.at / 8 + offset; i < this.factorisation.size; i++, to += 2 * width) {
      for (let j = 0, from = i * columns + first; j < width; j++) x[to + j] = plane[from + j]
    }
  }

  private substitute(front: Front, kernel: (...values: number[]) => number, isReal: boolean): void {
    const { size, eliminated, planes, firstValue } = front
    const count = trapezoid(size, eliminated)
    const factor = allocate(planes * count)
    const work = allocate(size * (2 * this.width + planes * eliminated))
    doubles().set(this.factorisation.pages[front.page].subarray(firstValue, firstValue + planes * count), factor / 8)
    const list = this.lists + 4 * front.firstUnknown
    kernel(size, eliminated, factor, 8 * count * (planes - 1), list, this.width, this.at, work, Number(isReal))
    release(factor)
  }
}

function forwardInBatches(factorisation: Factorisation, loads: Matrix, finish: (batch: Batch) => void): void {
  const { size } = factorisation
  if (loads.rows !== size) throw new RangeError(`A system of ${size} equations was given ${loads.rows} rows of loads.`)
  const width = Math.max(LEAST_BATCH, 4 * Math.floor(BATCH_ENTRIES / size / 4))
  for (let first = 0; first < loads.columns; first += width) {
    withScratch(() => {
      const batch = new Batch(factorisation, first, Math.min(width, loads.columns - first))
      batch.forward(loads)
      batch.solveLast()
      finish(batch)
    })
  }
}

/** The solution for each column of loads. */
export function solveFactored(factorisation: Factorisation, loads: Matrix): ComplexMatrix {
  const solution = complexMatrix(factorisation.size, loads.columns)
  forwardInBatches(factorisation, loads, (batch) => {
    batch.backward()
    batch.save(solution)
  })
  return solution
}

/** Only the solution's rows for the unknowns of the border's diagonal, in their order: no back substitution. */
export function solveBorder(factorisation: Factorisation, loads: Matrix): ComplexMatrix {
  const solution = complexMatrix(factorisation.borderSize, loads.columns)
  forwardInBatches(factorisation, loads, (batch) => batch.save(solution, factorisation.last.unknowns))
  return solution
}
