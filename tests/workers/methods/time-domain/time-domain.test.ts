import { describe, expect, it } from 'vitest'
import { isMeasured } from '@shared/analyses/study/study'
import { farFieldDifference } from '@shared/results/result'
import { RingListener } from '@workers/analyses/study/ring-listener'
import { Solver } from '@workers/api'
import { poseProblem } from '@workers/problem/pose'
import { converge } from '@workers/refinement/converge'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { WorkerPool } from '@workers/runtime/worker-pool'
import { FactorisationCache } from '@workers/solve/factorisation-cache'
import { timeDomainMethod } from '@workers/solve/grid-methods'
import { WEBER_ROWS, weberErrors } from '../../../../validation/weber'
import { IS_LONG } from '../../../support/long-form'
import {
  apart,
  circle,
  farFieldAt,
  HARD,
  KITE,
  LINED,
  polygon,
  scene,
  SOFT,
  solve,
  SQUARE,
  STAR,
  solutionOf,
} from '../../../support/scenes'

const marched = (obstacles, settings = {}) => scene(obstacles, { method: 'time-domain', tolerance: 1e-3, ...settings })
const DISC = [{ shape: circle(1), surface: SOFT }]
const RESONATOR = polygon(
  ...[-1, -1, 1, -1, 1, -0.1, 0.8, -0.1, 0.8, -0.8, -0.8, -0.8, -0.8, 0.8, 0.8, 0.8, 0.8, 0.1, 1, 0.1, 1, 1, -1, 1],
)

/** Against the series or boundary integrals, which share nothing with the grids. */
async function checked(given) {
  const solution = await solutionOf(given)
  const { result } = solution
  const { verification } = await solution.verify()
  expect(result.method).toBe('time-domain')
  return { ...result, error: verification.difference, allowed: result.errorEstimate + verification.errorEstimate }
}

describe('marching to the steady state', () => {
  it("gives the kite's published far field", async () => {
    const tolerance = IS_LONG ? 1e-5 : 1e-3
    const result = await solve(marched([{ shape: KITE, surface: SOFT }], { k: 1, direction: 0, tolerance }))
    expect(apart(farFieldAt(result, 0), [-1.6274575, 0.60222591])).toBeLessThan(tolerance)
  })

  it.each([
    ['a hard star', [{ shape: STAR, surface: HARD }], {}],
    ['a turned square, off the origin', [{ shape: SQUARE, surface: SOFT, rotation: 30, position: [3, -2] }], {}],
    ['a point source', [{ shape: SQUARE, surface: HARD }], { source: { type: 'point', position: [0.9, 0.2] } }],
    ['enclosed sources', [{ shape: STAR, surface: SOFT }], { source: { type: 'enclosed', positions: [[0.1, 0.2]] } }],
    ['a cavity near its resonance', [{ shape: RESONATOR, surface: SOFT }], { k: 2.775, tolerance: 1e-2 }],
    ['Runge-Kutta', [{ shape: SQUARE, surface: HARD }], { k: 3, integrator: 'runge-kutta' }],
    ['a tight tolerance', DISC, { tolerance: 1e-8 }],
    ['the 3-point scheme', DISC, { k: 3, scheme: 'central', tolerance: 1e-2 }],
    ['the 5-point scheme', [{ shape: KITE, surface: SOFT }], { k: 2, scheme: 'central', order: 4, tolerance: 1e-2 }],
  ])('meets the tolerance, within its estimate: %s', async (_, obstacles, settings) => {
    const { converged, error, allowed } = await checked(marched(obstacles, settings))
    expect(converged).toBe(true)
    expect(error).toBeLessThan(allowed)
  })

  it('owns up to a resonance that fills too slowly to be seen', async () => {
    const [outer, inner] = [1, 0.8].map((radius) => -Math.sqrt(radius ** 2 - 0.05 ** 2))
    const d = `M ${outer} -0.05 A 1 1 0 1 1 ${outer} 0.05 L ${inner} 0.05 A 0.8 0.8 0 1 0 ${inner} -0.05 Z`
    const given = marched([{ shape: { type: 'path', d }, surface: SOFT }], { k: 3.00484815, tolerance: 1e-2 })
    const [problem, tracker] = [poseProblem(given), new ProgressTracker()]
    const refinement = await timeDomainMethod(problem, { cache: new FactorisationCache(new WorkerPool()), tracker })
    // Q is near 1e10, and every march is off by 3.3e-2. Finer cells would show no more, so they are spared.
    const [coarsest] = refinement.series
    const { errorEstimate } = await converge(problem, { ...refinement, series: [coarsest] }, tracker)
    expect(errorEstimate).toBeGreaterThan(3.3e-2)
  })

  it('reads probes inside and outside the circle', async () => {
    const probes = [
      [1.1, 0.2],
      [-6, 3],
    ]
    const ours = await solve(marched(DISC, { probes }))
    const exact = await solve(scene(DISC, { probes, method: 'multipole' }))
    ours.probes.forEach(({ total, errorEstimate }, i) =>
      expect(apart(total, exact.probes[i].total)).toBeLessThan(errorEstimate),
    )
  })

  it.each([
    [2, SOFT],
    [2, HARD],
    [4, SOFT],
    [4, HARD],
  ])('converges at order %i with central differences, on %o', async (order, surface) => {
    const errors = []
    for (const n of [1, 2]) {
      const grid = { radius: 1.6, rays: 48 * n, rings: 8 * n + 1 }
      const settings = { k: 3, scheme: 'central', order, tolerance: 1e-5 }
      errors.push((await checked(marched([{ shape: circle(1), surface, grid }], settings))).error)
    }
    expect(Math.log2(errors[0] / errors[1])).toBeGreaterThan(order - 0.35)
  })

  // `npm run validate` prints the whole of his table.
  it.runIf(IS_LONG)("beats Weber's printed mean error on his grid", async () => {
    expect((await weberErrors(5, WEBER_ROWS[0].solver)).magnitude).toBeLessThan(0.029)
  })
})

describe('a local boundary', () => {
  const counted = [{ shape: circle(1), surface: HARD, grid: { rays: 64, rings: 9 } }]

  it.each([{ type: 'sommerfeld' }, { type: 'bayliss-turkel', order: 1 }, { type: 'johnsen-lynch' }])(
    'settles to what the factored equations give with it: %o',
    async (boundary) => {
      const settings = { k: 3, boundary, tolerance: 1e-7 }
      const [inTime, factored] = [await solve(marched(counted, settings)), await solve(scene(counted, settings))]
      expect(inTime.grids[0].boundary).toEqual(boundary)
      expect(farFieldDifference(inTime.farField, factored.farField)).toBeLessThan(1e-6)
    },
  )

  it('has its error in the estimate', async () => {
    const { converged, error, errorEstimate, warnings } = await checked(
      marched(DISC, { boundary: { type: 'sommerfeld' } }),
    )
    expect(converged).toBe(false)
    expect(error).toBeLessThan(errorEstimate)
    expect(error).toBeGreaterThan(errorEstimate / 2)
    expect(warnings[0]).toContain('"Sommerfeld"')
  })
})

it("counts the error of a step that the scene fixes, which falls as Runge-Kutta's third order", async () => {
  const at = (stepsPerPeriod) => checked(marched(DISC, { integrator: 'runge-kutta', stepsPerPeriod, k: 3 }))
  const [coarse, fine] = [await at(150), await at(300)]
  expect(coarse.marching.stepsPerPeriod).toBe(150)
  expect(coarse.error).toBeLessThan(coarse.errorEstimate)
  expect(Math.log2(coarse.error / fine.error)).toBeCloseTo(3, 0)
})

it.each([
  [[...DISC, { ...DISC[0], position: [3, 0] }], {}, 'marching takes one obstacle, not 2'],
  [[{ shape: circle(1), surface: LINED }], {}, 'a soft or a hard surface, not impedance'],
  [DISC, { boundary: { type: 'karp', terms: 5 } }, '"Karp, 5 terms" has no form in time'],
  [DISC, { stepsPerPeriod: 10 }, /10 steps in a period would be unstable on this grid, which needs \d+ or more/],
  [DISC, { k: 1e-5 }, /marching would take about .* s, and the limit is 600 s/],
  [
    [{ shape: KITE, surface: HARD, grid: { rays: 80, rings: 17 } }],
    { k: 4, scheme: 'central', order: 4 },
    /marching became unstable.*use the patch scheme/,
  ],
])('refuses what it cannot march, with the cause: %#', async (obstacles, settings, message) => {
  await expect(solve(marched(obstacles, settings))).rejects.toThrow(message)
})

it('ranks the boundaries by their reflection, and finds none before the wave can return', async () => {
  const { result } = await new Solver().study(scene(DISC, { k: 2 }), { kind: 'reflection' })
  const peaks = result.series.map(({ rows }) => Math.max(...rows.filter(isMeasured).map(({ error }) => error)))
  expect(result.series.map(({ name }) => name)).toEqual([
    'Sommerfeld',
    'Bayliss-Turkel 1',
    'Johnsen-Lynch',
    'Dirichlet-to-Neumann',
  ])
  expect(peaks).toEqual([...peaks].sort((a, b) => b - a))
  expect(peaks[0]).toBeGreaterThan(0.05)
  expect(peaks[3]).toBeLessThan(1e-3)
  for (const { rows } of result.series) expect(rows[0].belowReference).toBe(true)
})

it("does not take a pulse's faint start on a small body for an instability", () => {
  const listener = new RingListener(scene(DISC, { k: 0.1 }), undefined, new FactorisationCache(new WorkerPool()))
  const [record] = listener.prepare([{ radius: listener.radii[0], type: { type: 'sommerfeld' }, raise: 4 }])
  // So near a small soft wall, the echo all but cancels the pulse, whose peak is one.
  const peak = Math.max(...record().values.map((values) => Math.max(...values.map(Math.abs))))
  expect(peak).toBeGreaterThan(0.7)
  expect(peak).toBeLessThan(1.1)
})
