import { describe, expect, test } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { hankel01 } from '@workers/math/bessel'
import { complex, expi, minus, modulus, plus, scaled, times } from '@workers/math/complex'
import { circle, farFieldAt, HARD, KITE, scene, SOFT, solutionOf, solve } from '../../support/scenes'

describe('coupling', () => {
  const rods = (count, spacing, surface) =>
    Array.from({ length: count }, (_, i) => ({
      shape: circle(1),
      surface,
      position: [spacing * (i % 3), spacing * Math.floor(i / 3)],
    }))

  test('all three iterations find the same answer, Gauss-Seidel sooner than Jacobi', async () => {
    const [gmres, seidel, jacobi] = await Promise.all(
      ['gmres', 'gauss-seidel', 'jacobi'].map((coupling) =>
        solve(scene(rods(3, 4.25, SOFT), { direction: -90, coupling, tolerance: 1e-6 })),
      ),
    )
    for (const result of [seidel, jacobi]) {
      expect(result.converged).toBe(true)
      expect(result.residualHistory).toHaveLength(result.iterations)
      expect(farFieldDifference(result.farField, gmres.farField)).toBeLessThan(
        result.errorEstimate + gmres.errorEstimate,
      )
    }
    expect(seidel.iterations).toBeLessThan(jacobi.iterations)
  })

  test.each([{}, { grid: { rays: 64, rings: 9 } }])('divergence is reported as such %#', async (fixed) => {
    const result = await solve(
      scene(
        rods(9, 3, SOFT).map((rod) => ({ ...rod, ...fixed })),
        { k: 0.5, coupling: 'jacobi' },
      ),
    )
    expect(result.converged).toBe(false)
    expect(result.residualHistory.at(-1)).toBeGreaterThan(100)
    expect(result.warnings.join()).toMatch(/Jacobi iteration diverged/)
  })
})

test('the single expansion warns past its useful length', async () => {
  const warnings = async (terms) =>
    (
      await solve(
        scene([{ shape: circle(1), surface: SOFT, grid: { radius: 2 } }], {
          k: Math.PI / 4,
          boundary: { type: 'karp-asymptotic', terms },
        }),
      )
    ).warnings.join()
  expect(await warnings(4)).not.toMatch(/diverges/)
  expect(await warnings(9)).toMatch(/kR = 1.57, Karp's single expansion diverges after 5 terms/)
})

test.each([12, 13])(
  "Karp's %i angular functions sum to the field outside the circle, and begin with the far field",
  async (terms) => {
    const settings = { k: 2, tolerance: 1e-7, boundary: { type: 'karp', terms } }
    const { grids } = await solve(scene([{ shape: KITE, surface: HARD, rotation: 40, grid: { radius: 5 } }], settings))
    const [x, y] = grids[0].centre
    const solution = await solutionOf(
      scene([{ shape: KITE, surface: HARD, rotation: 40, position: [-x, -y], grid: { radius: 5 } }], {
        ...settings,
        probes: [[0, 7]],
      }),
    )
    const { result } = solution
    const functions = solution.angularFunctions(0).map(({ angles, re, im, ...rest }) => ({
      ...rest,
      value: complex(re[angles.indexOf(90)], im[angles.indexOf(90)]),
    }))
    const h = new Float64Array(4)
    hankel01(14, h)
    const sum = functions
      .map(({ family, term, value }) =>
        times(scaled(value, 14 ** -term), family === 'F' ? complex(h[0], h[1]) : complex(h[2], h[3])),
      )
      .reduce(plus)
    expect(modulus(minus(sum, complex(...result.probes[0].scattered)))).toBeLessThan(1e-6)

    const [f0, g0] = functions.filter(({ term }) => term === 0).map(({ value }) => value)
    const far = times(scaled(expi(-Math.PI / 4), Math.sqrt(1 / Math.PI)), plus(f0, times(complex(0, -1), g0)))
    expect(modulus(minus(far, complex(...farFieldAt(result, 90))))).toBeLessThan(1e-5)
  },
)
