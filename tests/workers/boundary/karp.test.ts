import { expect, test } from 'vitest'
import { boundaryOn, chooseBoundary } from '@workers/boundary/choose'
import { dirichletToNeumann } from '@workers/boundary/dirichlet-to-neumann'
import { minus, modulus } from '@workers/math/complex'

const miss = (circle, terms, m) => {
  const exact = dirichletToNeumann(circle).symbols[m]
  return modulus(minus(boundaryOn(circle, { type: 'karp', terms }).symbols[m], exact)) / modulus(exact)
}

test('the exact symbol matches tabulated Bessel functions', () => {
  // J₀, Y₀, J₁ and Y₁ at 1, from Abramowitz and Stegun's table 9.1; the symbol is −k H₁/H₀.
  const [j0, y0, j1, y1] = [0.7651976866, 0.0882569642, 0.4400505857, -0.7812128213]
  const [symbol] = dirichletToNeumann({ wavenumber: 2, radius: 0.5, highestMode: 0 }).symbols
  expect(symbol.re).toBeCloseTo((-2 * (j1 * j0 + y1 * y0)) / (j0 ** 2 + y0 ** 2), 8)
  expect(symbol.im).toBeCloseTo((-2 * (y1 * j0 - j1 * y0)) / (j0 ** 2 + y0 ** 2), 8)
})

test.each([1e-6, 0.5, 8])('Karp is exact for the modes below its number of terms, at kR = %f', (x) => {
  const circle = { wavenumber: x / 2, radius: 2, highestMode: 40 }
  for (const terms of [1, 2, 5, 41]) for (let m = 0; m < terms; m++) expect(miss(circle, terms, m)).toBeLessThan(1e-11)
})

test('for a higher mode, each term gains one power of 1/kR', () => {
  const order = (terms) =>
    Math.log2(
      miss({ wavenumber: 200, radius: 1, highestMode: 6 }, terms, 6) /
        miss({ wavenumber: 400, radius: 1, highestMode: 6 }, terms, 6),
    )
  for (const terms of [1, 2, 3]) expect(order(terms + 1) - order(terms)).toBeCloseTo(1, 1)
})

test('the automatic boundary takes more terms for more digits, and the exact limit on a large circle', () => {
  const chosen = (k, accuracy) => chooseBoundary({ type: 'auto' }, k, 1.25, accuracy).report
  expect(chosen(6.3, 1e-8).terms).toBeGreaterThan(chosen(6.3, 1e-3).terms)
  expect(chosen(150, 1e-6)).toEqual({ type: 'dtn' })
})

const symbolOf = (choice, x, m) => boundaryOn({ wavenumber: x / 2, radius: 2, highestMode: m }, choice).symbols[m]
const gap = (a, b, x, m) => modulus(minus(symbolOf(a, x, m), symbolOf(b, x, m))) / x

test('the single expansion with one term is the first Bayliss-Turkel condition', () => {
  for (const m of [0, 1, 7])
    expect(gap({ type: 'karp-asymptotic', terms: 1 }, { type: 'bayliss-turkel', order: 1 }, 3, m)).toBeLessThan(1e-15)
})

test('Li-Cendes is exact for the modes 0 and 1 alone', () => {
  const misses = [0, 1, 2].map((m) => gap({ type: 'li-cendes' }, { type: 'dtn' }, 3, m) < 1e-14)
  expect(misses).toEqual([true, true, false])
})

test.each([
  ...[0, 1, 2, 3, 4, 5].map((order) => [{ type: 'feng', order }, order + 1]),
  [{ type: 'bayliss-turkel', order: 1 }, 2],
  [{ type: 'bayliss-turkel', order: 2 }, 4],
  [{ type: 'karp-asymptotic', terms: 3 }, 4],
])('%j errs by the power %i of 1/kR', (choice, power) => {
  expect(Math.log2(gap(choice, { type: 'dtn' }, 100, 3) / gap(choice, { type: 'dtn' }, 200, 3))).toBeCloseTo(power, 1)
})
