import { describe, expect, test } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import {
  apart,
  circle,
  farFieldAt,
  HARD,
  KITE,
  LINED,
  polarCurve,
  ROBIN,
  scene,
  SOFT,
  solve,
} from '../../support/scenes'

const series = (given) => solve({ ...given, solver: { method: 'multipole', tolerance: 1e-10 } })
const errorOf = async (given) => farFieldDifference((await solve(given)).farField, (await series(given)).farField)

describe('published values', () => {
  test('the soft kite (ultrasphere-dev/biem-helmholtz-2d)', async () => {
    const result = await solve(scene([{ shape: KITE, surface: SOFT }], { k: 1, direction: 0, tolerance: 1e-8 }))
    expect(apart(farFieldAt(result, 0), [-1.6274575, 0.60222591])).toBeLessThan(1e-8)
  })

  test('two soft circles (ultrasphere-dev/biem-helmholtz-sphere)', async () => {
    const pair = [2, -2].map((y) => ({ shape: circle(1), position: [0, y], surface: SOFT }))
    const result = await solve(scene(pair, { k: 1, direction: 0, probes: [[0, 0]], tolerance: 1e-9 }))
    expect(result.method).toBe('finite-difference')
    expect(apart(result.probes[0].scattered, [-1.3559333626, -0.6578134487])).toBeLessThan(2e-10)
  })
})

describe('convergence', () => {
  const counted = (surface, order, cells) =>
    scene([{ shape: circle(1), surface, grid: { radius: 2, rays: 8 * cells * order, rings: cells * order + 1 } }], {
      k: 3,
      order,
      tolerance: 1e-10,
    })

  test.each([
    [2, SOFT],
    [2, HARD],
    [3, LINED],
    [4, SOFT],
  ])('at degree %i the far field converges at twice that order', async (order, surface) => {
    const errors = await Promise.all([4, 8, 16].map((cells) => errorOf(counted(surface, order, cells))))
    for (const i of [0, 1]) expect(Math.abs(Math.log2(errors[i] / errors[i + 1]) - 2 * order)).toBeLessThan(0.6)
  })

  test('on fixed cells each two degrees gain over two digits', async () => {
    const errors = await Promise.all([3, 5, 7].map((order) => errorOf(counted(HARD, order, 2))))
    for (const i of [0, 1]) expect(errors[i] / errors[i + 1]).toBeGreaterThan(100)
  })
})

describe('against the multipole series, the error is below the estimate and that below the tolerance', () => {
  const mixed = [
    { shape: circle(1), surface: SOFT, position: [0, 0] },
    { shape: circle(0.3), surface: LINED, position: [1.5, 0.3], rotation: 33 },
    { shape: circle(0.6), surface: ROBIN, position: [-3, 2], rotation: -70 },
    { shape: circle(0.02), surface: HARD, position: [0, 1.1] },
  ]
  const one = (surface) => [{ shape: circle(1), surface, position: [0.4, -0.1] }]
  const cases = {
    'low frequency, hard': scene(one(HARD), { k: 1e-4, tolerance: 1e-6 }),
    'low frequency, soft': scene(one(SOFT), { k: 1e-6, tolerance: 1e-8 }),
    'twenty wavelengths': scene(one(LINED), { k: 63, tolerance: 1e-6 }),
    'the tightest tolerance': scene(one(HARD), { tolerance: 1e-10 }),
    'the loosest tolerance': scene(mixed, { tolerance: 1e-1 }),
    'a surface wave': scene(one({ type: 'robin', hardness: 0.05 }), { tolerance: 1e-6 }),
    'mixed surfaces and overlapping circles': scene(mixed, {
      tolerance: 1e-6,
      probes: [
        [1.1, 0.1],
        [0, -1],
        [9, 9],
      ],
    }),
    'a point source near a wall': scene(one(HARD), {
      source: { type: 'point', position: [1.42, -0.1] },
      tolerance: 1e-6,
      probes: [[0.4, 1]],
    }),
    'a gap of 2 %': scene(
      [1.01, -1.01].map((x) => ({ shape: circle(1), position: [x, 0], surface: HARD })),
      { direction: 75, tolerance: 1e-5 },
    ),
    'a pinned order': scene(one(SOFT), { order: 4, tolerance: 1e-4 }),
  }

  test.each(Object.entries(cases))('%s', async (_, given) => {
    const [result, exact] = [await solve(given), await series(given)]
    const { tolerance, order } = given.solver
    expect(result).toMatchObject({ method: 'finite-difference', converged: true, warnings: [] })
    expect(result.errorEstimate).toBeLessThanOrEqual(tolerance)
    expect(farFieldDifference(result.farField, exact.farField)).toBeLessThan(
      (order ? 1.1 : 1) * result.errorEstimate + exact.errorEstimate,
    )
    for (const key of ['scattering', 'absorption']) {
      expect(Math.abs(result.crossSection[key] - exact.crossSection[key])).toBeLessThanOrEqual(
        2 * tolerance * exact.crossSection.extinction,
      )
    }
    result.probes.forEach(({ total, errorEstimate }, i) => {
      expect(apart(total, exact.probes[i].total)).toBeLessThan(Math.min(tolerance, errorEstimate + 1e-10))
    })
  })
})

test('a boundary with too few terms is reported with its true error and its cause', async () => {
  const given = scene([{ shape: circle(1), surface: HARD }], { boundary: { type: 'karp', terms: 3 }, tolerance: 1e-6 })
  const result = await solve(given)
  expect(result.converged).toBe(false)
  expect(result.errorEstimate / (await errorOf(given))).toBeCloseTo(1, 2)
  expect(result.warnings[0]).toMatch(/above the tolerance .* "Karp, 3 terms"/)
})

describe('a surface wave on a nearly soft wall', () => {
  const launched = (reactance, x) =>
    scene([{ shape: circle(1), surface: { type: 'impedance', resistance: 0, reactance } }], {
      k: 2,
      source: { type: 'point', position: [x, 0] },
      probes: [[-1, 0]],
      method: 'finite-difference',
    })

  test('is resolved when a source launches it', async () => {
    const [result, exact] = [await solve(launched(0.01, 1.02)), await series(launched(0.01, 1.02))]
    expect(Math.hypot(...exact.probes[0].total)).toBeGreaterThan(0.01)
    expect(apart(result.probes[0].total, exact.probes[0].total)).toBeLessThan(1e-4)
  })

  test('is owned up to when it is too short', async () => {
    const [result, exact] = [await solve(launched(0.001, 1.002)), await series(launched(0.001, 1.002))]
    expect(apart(result.probes[0].total, exact.probes[0].total)).toBeLessThan(result.probes[0].errorEstimate)
    expect(result.warnings[0]).toMatch(/surface wave/)
  })
})

test('close, nearly soft walls absorb what the series says', async () => {
  const given = scene(
    [0, 2.1].map((x) => ({ shape: circle(1), position: [x, 0], surface: { type: 'impedance', resistance: 1e-8 } })),
    { k: 2 },
  )
  expect((await solve(given)).crossSection.absorption / (await series(given)).crossSection.absorption).toBeCloseTo(1, 3)
})

describe('the way a formula is written does not matter', () => {
  const same = async (shapes, tolerance) => {
    const [a, b] = await Promise.all(
      shapes.map((shape) => solve(scene([{ surface: HARD, ...shape }], { k: 2, tolerance }))),
    )
    expect([a, b]).toMatchObject([{ converged: true, method: 'finite-difference' }, { converged: true }])
    expect(farFieldDifference(a.farField, b.farField)).toBeLessThan(3 * (a.errorEstimate + b.errorEstimate))
  }

  test.each([0.005, 0.001])('a bump %f wide is seen wherever it lies', (width) => {
    const bump = (at) => polarCurve(`1 + 0.05*exp(-((t - ${at})/${width})^2)`)
    return same([{ shape: bump(4.1) }, { shape: bump('pi'), rotation: (4.1 * 180) / Math.PI - 180 }], 1e-4)
  })

  test.each([4, 10])('a superellipse of power %i, by roots or in polar form', (n) => {
    const [x, y] = ['cos', 'sin'].map((f) => `sign(${f}(t))*abs(${f}(t))^(2/${n})`)
    return same(
      [{ shape: { type: 'curve', x, y } }, { shape: polarCurve(`(cos(t)^${n} + sin(t)^${n})^(-1/${n})`) }],
      1e-9,
    )
  })

  test('a circle whose tangent comes to 0/0', () =>
    same([{ shape: { type: 'curve', x: 'cos(t)', y: 'sign(sin(t))*sqrt(1-cos(t)^2)' } }, { shape: circle(1) }], 1e-8))
})
