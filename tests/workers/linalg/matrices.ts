import { complexMatrix, type Matrix, realMatrix } from '@workers/linalg/matrix'

/** Park and Miller's generator, on (−1, 1). */
export function randomNumbers(seed = 1) {
  let state = 12345 * seed
  return () => (2 * (state = (state * 48271) % 2147483647)) / 2147483647 - 1
}

export function randomMatrix(rows: number, columns: number, isComplex: boolean, seed = 1): Matrix {
  const random = randomNumbers(seed)
  const plane = () => Float64Array.from({ length: rows * columns }, random)
  return { rows, columns, re: plane(), im: isComplex ? plane() : null }
}

export function transposed(a: Matrix): Matrix {
  const flip = (plane: Float64Array) => plane.map((_, at) => plane[(at % a.rows) * a.columns + Math.floor(at / a.rows)])
  return { rows: a.columns, columns: a.rows, re: flip(a.re), im: a.im && flip(a.im) }
}

export function naiveProduct(a: Matrix, b: Matrix) {
  const c = complexMatrix(a.rows, b.columns)
  const bIm = b.im ?? new Float64Array(b.re.length)
  for (let i = 0; i < a.rows; i++) {
    for (let p = 0; p < a.columns; p++) {
      const re = a.re[i * a.columns + p]
      const im = a.im?.[i * a.columns + p] ?? 0
      for (let j = 0; j < b.columns; j++) {
        c.re[i * b.columns + j] += re * b.re[p * b.columns + j] - im * bIm[p * b.columns + j]
        c.im[i * b.columns + j] += re * bIm[p * b.columns + j] + im * b.re[p * b.columns + j]
      }
    }
  }
  return c
}

export const matrixFrom = (rows: number[][]): Matrix => ({
  ...realMatrix(rows.length, rows[0].length),
  re: Float64Array.from(rows.flat()),
})

/** ‖actual − expected‖/‖expected‖. */
export function relativeError(actual: Pick<Matrix, 're' | 'im'>, expected: Pick<Matrix, 're' | 'im'>) {
  if (actual.re.length !== expected.re.length) return Infinity
  let difference = 0
  let size = 0
  expected.re.forEach((re, i) => {
    const im = expected.im?.[i] ?? 0
    difference += (actual.re[i] - re) ** 2 + ((actual.im?.[i] ?? 0) - im) ** 2
    size += re ** 2 + im ** 2
  })
  return Math.sqrt(difference / size)
}
