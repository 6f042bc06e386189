import { describe, expect, it } from 'vitest'
import { luFactor, luSolve, multiply, multiplyVector } from '@workers/linalg/dense'
import { realMatrix } from '@workers/linalg/matrix'
import { complexVector } from '@workers/math/complex'
import { matrixFrom, naiveProduct, randomMatrix, relativeError, transposed } from './matrices'

const mixes = [
  [false, false],
  [true, false],
  [false, true],
  [true, true],
]

describe.each(mixes)('with A complex: %s, and B complex: %s', (complexA, complexB) => {
  it.each([
    [1, 1, 1],
    [3, 5, 2],
    [4, 4, 4],
    [17, 1, 33],
    [1, 9, 7],
    [13, 261, 6],
    [7, 10, 531],
    [65, 67, 130],
  ])('multiplies %i × %i to depth %i, transposed or not', (m, n, k) => {
    const [a, b] = [randomMatrix(m, k, complexA, 1), randomMatrix(k, n, complexB, 2)]
    const expected = naiveProduct(a, b)
    for (const [transposeA, transposeB] of mixes) {
      const product = multiply(transposeA ? transposed(a) : a, transposeB ? transposed(b) : b, {
        transposeA,
        transposeB,
      })
      expect([product.rows, product.columns, product.im !== null]).toEqual([m, n, complexA || complexB])
      expect(relativeError(product, expected)).toBeLessThan(5e-15)
    }
  })

  it.each([
    [1, 1],
    [2, 3],
    [5, 1],
    [31, 7],
    [130, 1],
    [277, 5],
  ])('solves %i equations with %i loads', (n, r) => {
    const [a, x] = [randomMatrix(n, n, complexA, 3), randomMatrix(n, r, complexB, 4)]
    // A zero diagonal forces row exchanges.
    for (let i = 0; n > 1 && i < n; i++) for (const plane of [a.re, a.im ?? a.re]) plane[i * (n + 1)] = 0
    const product = naiveProduct(a, x)
    const b = complexA || complexB ? product : { ...product, im: null }
    expect(relativeError(luSolve(luFactor(a), b), x)).toBeLessThan(1e-11)
  })
})

it.each([false, true])('multiplies a vector by a matrix (complex: %s)', (isComplex) => {
  const a = randomMatrix(151, 203, isComplex)
  const x = { re: randomMatrix(203, 1, false, 2).re, im: randomMatrix(203, 1, false, 3).re }
  const out = complexVector(151)
  multiplyVector(a, x, out)
  expect(relativeError(out, naiveProduct(a, { rows: 203, columns: 1, ...x }))).toBeLessThan(5e-15)
})

it('solves a complex system with real loads', () => {
  const [a, b] = [randomMatrix(21, 21, true), randomMatrix(21, 2, false, 2)]
  expect(relativeError(naiveProduct(a, luSolve(luFactor(a), b)), b)).toBeLessThan(1e-13)
})

it('takes an empty sum as zero', () => {
  expect(multiply(realMatrix(2, 0), realMatrix(0, 3))).toEqual(realMatrix(2, 3))
})

it('refuses singular, non-finite and mismatched matrices', () => {
  expect(() =>
    luFactor(
      matrixFrom([
        [1, 2],
        [2, 4],
      ]),
    ),
  ).toThrow(/singular.*column 1/)
  expect(() =>
    luFactor(
      matrixFrom([
        [1, NaN],
        [0, 4],
      ]),
    ),
  ).toThrow(/not finite/)
  expect(() => luFactor(realMatrix(2, 3))).toThrow(/not square/)
  expect(() => multiply(realMatrix(2, 3), realMatrix(2, 3))).toThrow(/2 × 3/)
  expect(() => luSolve(luFactor(matrixFrom([[1]])), realMatrix(2, 1))).toThrow(/2 rows/)
})
