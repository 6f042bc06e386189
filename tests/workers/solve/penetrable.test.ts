import { expect, test } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { Solver } from '@workers/api'
import { OUTLINES } from '../../support/outlines'
import {
  apart,
  circle,
  farFieldAt,
  HARD,
  KITE,
  polarCurve,
  scene,
  solve,
  SQUARE,
  solutionOf,
} from '../../support/scenes'

const made = (densityRatio, speedRatio, loss = undefined) => ({ type: 'penetrable', densityRatio, speedRatio, loss })
const method = 'finite-difference'

test("the trefoil of MPSpack's tests", async () => {
  const trefoil = [{ shape: polarCurve('1 + 0.2*cos(3*t)'), surface: made(1, 1 / 1.4) }]
  const { probes } = await solve(scene(trefoil, { k: 8, direction: 81, probes: [[1, 1]], tolerance: 1e-6, method }))
  expect(apart(probes[0].scattered, [1.1764526357, -0.7983668178])).toBeLessThan(1e-6)
})

test.each([
  ['tissue', made(1.002, 1.002), 6],
  ['gas', made(1.24 / 1026.8, 345 / 1477.3), 1.6],
  ['gas at its bubble resonance', made(1.24 / 1026.8, 345 / 1477.3), 0.005],
  ['lossy foam', made(3, 0.6, 0.4), 4],
])('a rod of %s close to a hard one matches the series, inside too', async (_, surface, k) => {
  const obstacles = [
    { shape: circle(1), surface, rotation: 20 },
    { shape: circle(0.3), surface: HARD, position: [1.45, 0.2] },
  ]
  const settings = {
    k,
    probes: [
      [0, 0],
      [0.6, -0.7],
      [0, 1],
      [-1.1, 0],
    ],
  }
  const result = await solve(scene(obstacles, { ...settings, method, tolerance: 1e-6 }))
  const exact = await solve(scene(obstacles, { ...settings, method: 'multipole', tolerance: 1e-9 }))
  expect(result).toMatchObject({ converged: true, warnings: [] })
  expect(farFieldDifference(result.farField, exact.farField)).toBeLessThan(result.errorEstimate + exact.errorEstimate)
  expect(result.crossSection.absorption).toBeCloseTo(exact.crossSection.absorption, 6)
  result.probes.forEach(({ total }, i) => expect(apart(total, exact.probes[i].total)).toBeLessThan(1e-5))
})

test('lossy bodies with corners obey the optical theorem and reciprocity', async () => {
  const pair = [
    { shape: SQUARE, surface: made(1.8, 0.8, 0.05) },
    { shape: KITE, surface: made(0.3, 1.5, 0.2), position: [4, 1] },
  ]
  const [there, back] = await Promise.all(
    [20, 290].map((direction) => solve(scene(pair, { k: 3, direction, method, tolerance: 1e-6 }))),
  )
  const [re, im] = there.monostatic.forward
  expect(there.crossSection.absorption).toBeGreaterThan(0.1)
  expect(there.crossSection.extinction).toBeCloseTo(-Math.sqrt((4 * Math.PI) / 3) * (re - im), 6)
  expect(apart(farFieldAt(there, 110), farFieldAt(back, 200))).toBeLessThan(1e-6)
})

test.each(['epicycloid', 'astroid', 'notch', 'tiny chamfer'])(
  'the inside of the %s is gridded to meet the outside',
  async (name) => {
    const { shape, inside } = OUTLINES[name]
    const solver = new Solver()
    const source = { type: 'enclosed', positions: [inside] }
    const solution = await solutionOf(scene([{ shape, surface: made(2, 0.7) }], { k: 2, source, method }), solver)
    const { result } = solution
    expect(result.converged).toBe(true)
    expect((await solution.verify()).verification.difference).toBeLessThan(3 * result.errorEstimate)
  },
)

test('a study of resolution refines the inside too', async () => {
  const { result } = await new Solver().study(
    scene([{ shape: circle(1), surface: made(2, 0.7) }], { k: 2 }),
    { kind: 'resolution', orders: [4], levels: 3 },
    () => {},
  )
  const errors = result.series[0].rows.map(({ error }) => error)
  expect(errors[0] / errors.at(-1)).toBeGreaterThan(100)
})

test.each(['auto', 'multipole'])('a body just like the fluid is not passed off as solved by %s', async (method) => {
  const result = await solve(scene([{ shape: circle(1), surface: made(1, 1) }], { k: 2, method }))
  expect(result.crossSection.scattering).toBeLessThan(1e-16)
  expect(result.converged && result.crossSection.scattering > 0).toBe(false)
})
