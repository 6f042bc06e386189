import { expect, it } from 'vitest'
import { multiplyVector } from '@workers/linalg/dense'
import { gmres, type LinearOperator } from '@workers/linalg/gmres'
import { type ComplexVector, complexVector } from '@workers/math/complex'
import { naiveProduct, randomMatrix, relativeError } from './matrices'

const randomVector = (n: number) => ({ re: randomMatrix(n, 1, false, 5).re, im: randomMatrix(n, 1, false, 6).re })

/** A random matrix whose eigenvalues fill a unit disc about `centre`, and loads for a known solution. */
function system(n: number, centre: number) {
  const a = randomMatrix(n, n, true)
  for (let i = 0; i < n; i++) a.re[i * (n + 1)] += centre * Math.sqrt((2 * n) / 3)
  const x = randomVector(n)
  const product = (v: ComplexVector) => naiveProduct(a, { rows: n, columns: 1, ...v })
  const apply: LinearOperator = (v, out) => multiplyVector(a, v, out)
  return { apply, product, x, rhs: product(x) }
}

const diagonal =
  (entry: (i: number) => number): LinearOperator =>
  (x, out) => {
    out.re.set(x.re.map((value, i) => entry(i) * value))
    out.im.set(x.im.map((value, i) => entry(i) * value))
  }

it.each([undefined, 7])('reaches 1e-14 with restart %s', (restart) => {
  const { apply, x, rhs } = system(201, 2)
  const seen: number[] = []
  const result = gmres(apply, rhs, { tolerance: 1e-14, maxIterations: 200, restart, onIteration: (r) => seen.push(r) })
  expect(result.residual).toBeLessThanOrEqual(1e-14)
  expect(relativeError(result.solution, x)).toBeLessThan(5e-14)
  // The residual falls by the disc's radius over its centre each step, and 2⁻⁴⁷ < 1e-14.
  expect(result.iterations).toBeLessThan(55)
  expect(seen).toEqual(result.history)
})

it('solves an indefinite system in as many steps as it has unknowns', () => {
  const { apply, x, rhs } = system(60, 0)
  const result = gmres(apply, rhs, { tolerance: 1e-12, maxIterations: 500 })
  expect(result.iterations).toBe(60)
  expect(relativeError(result.solution, x)).toBeLessThan(1e-11)
})

it('takes one step for each distinct eigenvalue', () => {
  const result = gmres(
    diagonal((i) => 1 + (i % 3)),
    randomVector(50),
    { tolerance: 1e-13, maxIterations: 50 },
  )
  expect(result.iterations).toBe(3)
})

it('stops at round-off when the tolerance cannot be met', () => {
  const { apply, rhs } = system(201, 2)
  const result = gmres(apply, rhs, { tolerance: 0, maxIterations: 1000 })
  expect(result.residual).toBeLessThan(1e-15)
  expect(result.iterations).toBeLessThan(80)
})

it('reports the true residual when it runs out of iterations', () => {
  const { apply, product, rhs } = system(80, 1.2)
  const result = gmres(apply, rhs, { tolerance: 1e-12, maxIterations: 5 })
  expect(result.iterations).toBe(5)
  expect(result.residual).toBeCloseTo(relativeError(product(result.solution), rhs), 12)
  expect(result.residual).toBeCloseTo(result.history[4], 12)
})

it('needs no step for an exact guess or zero loads', () => {
  const { apply, x, rhs } = system(30, 2)
  const options = { tolerance: 1e-12, maxIterations: 50, guess: x }
  expect(gmres(apply, rhs, options)).toMatchObject({ iterations: 0, solution: x })
  expect(gmres(apply, complexVector(30), options)).toMatchObject({ iterations: 0, solution: complexVector(30) })
})

it('gives up on a zero operator and refuses one that is not finite', () => {
  const options = { tolerance: 1e-12, maxIterations: 50 }
  expect(
    gmres(
      diagonal(() => 0),
      randomVector(9),
      options,
    ),
  ).toMatchObject({ residual: 1, iterations: 1 })
  expect(() =>
    gmres(
      diagonal(() => NaN),
      randomVector(9),
      options,
    ),
  ).toThrow(/not finite/)
})

it.each([1e-200, 1e200])('solves for loads of size %d', (size) => {
  const rhs = { re: new Float64Array(5).fill(size), im: new Float64Array(5) }
  const { solution } = gmres(
    diagonal((i) => 1 + i),
    rhs,
    { tolerance: 1e-14, maxIterations: 50 },
  )
  solution.re.forEach((value, i) => expect(value / size).toBeCloseTo(1 / (1 + i), 13))
})
