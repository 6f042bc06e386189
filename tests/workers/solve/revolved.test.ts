import { describe, expect, test } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { Solver } from '@workers/api'
import { apart, circle, farFieldAt, HARD, LINED, polygon, scene, SOFT, solve, solutionOf } from '../../support/scenes'

const revolved = (obstacle, settings) => ({ ...scene([obstacle], settings), geometry: 'axisymmetric' })
const made = (densityRatio, speedRatio, loss = undefined) => ({ type: 'penetrable', densityRatio, speedRatio, loss })
const CONE = polygon(1, 0, -0.5, 0.5, -0.5, -0.5)
const CAPPED = { type: 'path', d: 'M -0.8 -0.3 H 0.6 A 0.3 0.3 0 0 1 0.6 0.3 H -0.8 Z' }

describe('target strengths of Jech et al. 2015, as shipped with echoSMs', () => {
  async function strength(shape, surface, kilohertz, direction) {
    const { monostatic } = await solve(
      revolved({ shape, surface }, { k: (2e3 * Math.PI * kilohertz) / 1477.3, direction }),
    )
    return 20 * Math.log10(Math.hypot(...monostatic.backscatter))
  }

  test.each([
    [HARD, -49.09],
    [made(1.24 / 1026.8, 345 / 1477.3), -44.99],
    [made(1028.9 / 1026.8, 1480.3 / 1477.3), -94.13],
  ])('sphere %#', async (surface, published) => {
    expect(Math.abs((await strength(circle(0.01), surface, 38, 0)) - published)).toBeLessThan(0.02)
  })

  test.each([
    [HARD, 12, -35.98],
    [HARD, 38, -30.07],
    [HARD, 70, -29.58],
    [SOFT, 12, -30.16],
    [SOFT, 38, -28.62],
    [SOFT, 70, -28.86],
  ])('spheroid %#', async (surface, kilohertz, published) => {
    expect(
      Math.abs((await strength({ type: 'ellipse', semiAxes: [0.07, 0.01] }, surface, kilohertz, 90)) - published),
    ).toBeLessThan(0.02)
  })
})

test.each([
  ['soft', SOFT, { direction: -130 }],
  ['lined', LINED, { direction: 40 }],
  ['lossy', made(1.5, 0.7, 0.1), { direction: 75 }],
  ['hard, by a point source', HARD, { source: { type: 'point', position: [-0.9, 0] } }],
])('a sphere that is %s matches its series everywhere', async (_, surface, lighting) => {
  const sphere = { shape: circle(1), surface, position: [0.4, 0], rotation: 30 }
  const settings = {
    k: 3,
    ...lighting,
    probes: [
      [0.5, -1.2],
      [1.6, 0],
      [-3, -4],
      ...(surface.densityRatio
        ? [
            [0.2, -0.5],
            [0.4, 0],
          ]
        : []),
    ],
  }
  const result = await solve(revolved(sphere, { ...settings, tolerance: 1e-6 }))
  const exact = await solve(revolved(sphere, { ...settings, tolerance: 1e-10, method: 'multipole' }))
  expect(result).toMatchObject({ method: 'finite-difference', geometry: 'axisymmetric', converged: true })
  expect(farFieldDifference(result.farField, exact.farField)).toBeLessThan(result.errorEstimate + exact.errorEstimate)
  for (const key of ['scattering', 'absorption'])
    expect(result.crossSection[key]).toBeCloseTo(exact.crossSection[key], 5)
  result.probes.forEach(({ total }, i) => expect(apart(total, exact.probes[i].total)).toBeLessThan(1e-5))
})

describe.each([
  ['a hard cone', CONE, HARD],
  ['a soft cone', CONE, SOFT],
  ['a lined, capped cylinder', CAPPED, LINED],
  ['a lossy cone', CONE, made(2, 0.8, 0.1)],
])('%s', (_, shape, surface) => {
  test('converges, and obeys reciprocity and the optical theorem', async () => {
    const run = (direction, tolerance) => solve(revolved({ shape, surface }, { k: 3, direction, tolerance }))
    const [rough, there, back] = [await run(30, 1e-3), await run(30, 1e-6), await run(290, 1e-6)]
    expect([there.converged, back.converged]).toEqual([true, true])
    expect(farFieldDifference(rough.farField, there.farField)).toBeLessThan(rough.errorEstimate)
    expect(apart(farFieldAt(there, 110), farFieldAt(back, 210))).toBeLessThan(1e-6)
    expect(there.crossSection.extinction).toBeCloseTo(((4 * Math.PI) / 3) * there.monostatic.forward[1], 5)
  })

  test('lets an enclosed source radiate as if it were not there', async () => {
    const solution = await solutionOf(
      revolved({ shape, surface }, { k: 3, source: { type: 'enclosed', positions: [[-0.1, 0]] } }),
    )
    const { errorEstimate } = solution.result
    expect((await solution.verify()).verification.difference).toBeLessThan(3 * errorEstimate)
  })
})

test("Wilcox's expansion gains with each term, and its estimate is its true error", async () => {
  const sphere = { shape: circle(1), surface: SOFT, grid: { radius: 2 } }
  const exact = await solve(revolved(sphere, { k: 3, direction: 0, method: 'multipole', tolerance: 1e-10 }))
  const results = await Promise.all(
    [2, 5, 8].map((terms) =>
      solve(revolved(sphere, { k: 3, direction: 0, tolerance: 1e-8, boundary: { type: 'wilcox', terms } })),
    ),
  )
  const errors = results.map(({ farField }) => farFieldDifference(farField, exact.farField))
  for (const i of [0, 1]) expect(errors[i] / errors[i + 1]).toBeGreaterThan(8)
  results.forEach(({ errorEstimate }, i) => expect(errorEstimate / errors[i]).toBeCloseTo(1, 1))
})

test.each([
  [revolved({ shape: CONE, surface: HARD }, { source: { type: 'point', position: [3, 1] } }), /on the axis/],
  [revolved({ shape: CONE, surface: HARD, rotation: 5 }), /symmetric about the x axis/],
  [revolved({ shape: CONE, surface: HARD }, { boundary: { type: 'karp', terms: 5 } }), /auto, wilcox, dtn or pml/],
  [scene([{ shape: CONE, surface: HARD }], { boundary: { type: 'wilcox', terms: 5 } }), /for axisymmetric scenes/],
])('what does not apply is refused %#', async (given, message) => {
  expect((await new Solver().solve(given)).issues[0].message).toMatch(message)
})

test.each([
  [2, SOFT, 0, { type: 'wilcox', terms: 12 }],
  [2, LINED, 50, { type: 'auto' }],
  [4, HARD, -110, { type: 'auto' }],
])('central differences show order %i on the sphere', async (order, surface, direction, boundary) => {
  const settings = { k: 2, direction, probes: [[0.3, -1.4]] }
  const exact = await solve(
    revolved({ shape: circle(1), surface }, { ...settings, method: 'multipole', tolerance: 1e-10 }),
  )
  const results = []
  for (const size of [order, 2 * order]) {
    const grid = { radius: 2, rays: 40 * size, rings: 6 * size + 1 }
    const central = { scheme: 'central', order, grid: 'elliptic-polar', boundary, tolerance: 1e-5 }
    results.push(await solve(revolved({ shape: circle(1), surface, grid }, { ...settings, ...central })))
  }
  const [coarse, fine] = results.map(({ farField }) => farFieldDifference(farField, exact.farField))
  expect(Math.abs(Math.log2(coarse / fine) - order)).toBeLessThan(0.1 * order)
  expect(apart(results[1].probes[0].total, exact.probes[0].total)).toBeLessThan(3 * fine)
  expect(results[1].crossSection.absorption).toBeCloseTo(exact.crossSection.absorption, 1)
})

describe('slender bodies', () => {
  test.each([1e-1, 1e-4])('a soft needle scatters its capacitance, at a tolerance of %f', async (tolerance) => {
    const target = Math.sqrt(1 - 0.005 ** 2)
    const needle = { shape: { type: 'ellipse', semiAxes: [1, 0.005] }, surface: SOFT }
    const { monostatic, errorEstimate, converged } = await solve(revolved(needle, { k: 1e-6, direction: 0, tolerance }))
    expect(converged).toBe(true)
    expect(Math.abs(monostatic.backscatter[0] / (-target / Math.atanh(target)) - 1)).toBeLessThan(errorEstimate + 1e-9)
  })

  test.each([HARD, made(2, 1.2)])('a cone of 2° converges and is reciprocal %#', async (surface) => {
    const cone = { shape: polygon(1, 0, -1, 0.07, -1, -0.07), surface }
    const [there, back] = await Promise.all([60, 290].map((direction) => solve(revolved(cone, { k: 2, direction }))))
    expect([there.converged, back.converged]).toEqual([true, true])
    expect(apart(farFieldAt(there, 110), farFieldAt(back, 240))).toBeLessThan(
      1e-4 * Math.hypot(...there.monostatic.forward),
    )
  })
})

test.each([
  [made(2, 1.2), 2e-5],
  [made(1.04, 1.04), 1e-7],
])('the estimate allows for round-off in a tiny penetrable sphere %#', async (surface, k) => {
  const [result, exact] = await Promise.all(
    ['auto', 'multipole'].map((method) => solve(revolved({ shape: circle(1), surface }, { k, method }))),
  )
  expect(farFieldDifference(result.farField, exact.farField)).toBeLessThan(3 * result.errorEstimate)
})
