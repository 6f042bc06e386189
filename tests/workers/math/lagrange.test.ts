import { expect, test } from 'vitest'
import { lobattoBasis } from '@workers/math/lagrange'
import { minimise } from '@workers/math/lbfgs'
import { gaussLegendre, gaussLobatto } from '@workers/math/quadrature'

const moment = ({ nodes, weights }, n) => nodes.reduce((sum, t, i) => sum + weights[i] * t ** n, 0)

test.each([2, 3, 8, 16, 20])('the rules of size %i are exact to their degree', (n) => {
  expect(moment(gaussLegendre(n), 2 * n - 1) * 2 * n).toBeCloseTo(1, 12)
  expect(moment(gaussLobatto(n), 2 * n - 1) * 2 * n).toBeCloseTo(1, 12)
})

test.each([2, 5, 16])('the difference matrix of degree %i sums by parts', (degree) => {
  const { weights, difference } = lobattoBasis(degree)
  const n = degree + 1
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const ends = i !== j ? 0 : i === 0 ? -1 : i === degree ? 1 : 0
      expect(weights[i] * difference[i * n + j] + weights[j] * difference[j * n + i]).toBeCloseTo(ends, 12)
    }
  }
})

test("L-BFGS finds the bottom of Rosenbrock's valley", () => {
  const x = Float64Array.of(-1.2, 1)
  function rosenbrock([a, b], gradient) {
    gradient.set([-2 * (1 - a) - 400 * a * (b - a * a), 200 * (b - a * a)])
    return (1 - a) ** 2 + 100 * (b - a * a) ** 2
  }
  minimise(rosenbrock, x, 2000, 0)
  expect(Math.hypot(x[0] - 1, x[1] - 1)).toBeLessThan(1e-6)
})
