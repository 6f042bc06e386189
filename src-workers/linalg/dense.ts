import type { ComplexVector } from '@workers/math/complex'
import { kernels } from './kernels/instance'
import {
  allocate,
  allocateZeros,
  integersAt,
  pushIntegers,
  pushMatrix,
  readMatrix,
  release,
  viewAt,
  withScratch,
} from './kernels/scratch'
import type { Matrix } from './matrix'

/** P A = L U, with both triangles in one matrix. Step i exchanged rows i and `pivots[i]`. */
export interface LuFactors {
  lu: Matrix
  pivots: Int32Array
}

/** Entries of a matrix that pass through the cache at a time in `multiplyVector`. */
const BAND = 8192

/** A B, for any mix of real and complex. Transposes do not conjugate. */
export function multiply(a: Matrix, b: Matrix, options: { transposeA?: boolean; transposeB?: boolean } = {}): Matrix {
  const [m, k, aRow, aColumn] = shapeOf(a, options.transposeA)
  const [depth, n, bRow, bColumn] = shapeOf(b, options.transposeB)
  if (k !== depth) throw new RangeError(`Cannot multiply a ${m} × ${k} matrix by a ${depth} × ${n} matrix.`)
  return withScratch(() => {
    const left = pushMatrix(a)
    const right = pushMatrix(b)
    const c = allocateZeros(m * n, a.im !== null || b.im !== null)
    kernels().gemm(m, n, k, 1, left.at, left.im, aRow, aColumn, right.at, right.im, bRow, bColumn, c.at, c.im, 8 * n)
    return readMatrix(c, m, n)
  })
}

/** Rows, columns, and the bytes from one row and one column to the next. */
function shapeOf({ rows, columns }: Matrix, transposed = false): [number, number, number, number] {
  return transposed ? [columns, rows, 8, 8 * columns] : [rows, columns, 8 * columns, 8]
}

/** out = A x. `out` may be `x`. */
export function multiplyVector(a: Matrix, x: ComplexVector, out: ComplexVector): void {
  const { rows, columns } = a
  if (x.re.length !== columns || out.re.length !== rows) {
    throw new RangeError(`A ${rows} × ${columns} matrix cannot map ${x.re.length} numbers to ${out.re.length}.`)
  }
  withScratch(() => {
    const right = pushMatrix({ rows: columns, columns: 1, re: x.re, im: x.im })
    const sum = allocateZeros(rows, true)
    const step = Math.ceil(BAND / columns)
    for (let i = 0; i < rows; i += step) {
      const height = Math.min(step, rows - i)
      const from = i * columns
      const band = pushMatrix({ rows: height, columns, re: a.re.subarray(from), im: a.im && a.im.subarray(from) })
      const to = sum.at + 8 * i
      kernels().gemm(height, 1, columns, 1, band.at, band.im, 8 * columns, 8, right.at, right.im, 8, 8, to, sum.im, 8)
      release(band.at)
    }
    out.re.set(viewAt(sum.at, rows))
    out.im.set(viewAt(sum.at + sum.im, rows))
  })
}

export class SingularMatrix extends Error {}

/** Gaussian elimination with partial pivoting. Leaves `a` as it is. */
export function luFactor(a: Matrix): LuFactors {
  const n = a.rows
  if (a.columns !== n) throw new RangeError(`Cannot factor a ${n} × ${a.columns} matrix: it is not square.`)
  return withScratch(() => {
    const lu = pushMatrix(a)
    const pivots = allocate(n / 2)
    const reached = kernels().factorLu(n, lu.at, lu.im, pivots, 0, n)
    if (reached < n)
      throw new SingularMatrix(`The matrix is singular or not finite: column ${reached} of ${n} has no pivot.`)
    return { lu: readMatrix(lu, n, n), pivots: integersAt(pivots, n).slice() }
  })
}

/** A⁻¹ B, complex if either is. */
export function luSolve({ lu, pivots }: LuFactors, b: Matrix): Matrix {
  if (b.rows !== lu.rows) throw new RangeError(`A system of ${lu.rows} equations was given ${b.rows} rows of loads.`)
  return withScratch(() => {
    const factors = pushMatrix(lu)
    const x = pushMatrix(b, lu.im !== null || b.im !== null)
    kernels().solveLu(lu.rows, b.columns, factors.at, factors.im, pushIntegers(pivots), x.at, x.im, 8 * b.columns)
    return readMatrix(x, b.rows, b.columns)
  })
}
