import { describe, expect, test } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { apart, BLOB, farFieldAt, HARD, KITE, LINED, ROBIN, scene, SOFT, solve, STAR } from '../../support/scenes'

const tolerance = 1e-7
const k = 4
const group = (surfaces) => [
  { shape: KITE, surface: surfaces[0], rotation: 30 },
  { shape: BLOB, surface: surfaces[1], position: [2.3, 0.8], rotation: -50 },
  { shape: { type: 'ellipse', semiAxes: [0.6, 0.2] }, surface: surfaces[2], position: [-1, -5] },
]

describe('reciprocity', () => {
  const obstacles = group([HARD, LINED, SOFT])

  test('of plane waves: F(a → b) = F(−b → −a)', async () => {
    const there = await solve(scene(obstacles, { k, direction: 20, tolerance }))
    const back = await solve(scene(obstacles, { k, direction: 137 + 180, tolerance }))
    expect(apart(farFieldAt(there, 137), farFieldAt(back, 200))).toBeLessThan(tolerance)
  })

  test('of a point source and a probe', async () => {
    const [a, b] = [
      [-1.4, -0.6],
      [4, 4],
    ]
    const reading = async (position, probe) =>
      (await solve(scene(obstacles, { k, source: { type: 'point', position }, probes: [probe], tolerance }))).probes[0]
        .total
    expect(apart(await reading(a, b), await reading(b, a))).toBeLessThan(tolerance)
  })
})

test.each([
  ['lossless', [HARD, ROBIN, SOFT], false],
  ['absorbing', [LINED, { type: 'impedance', resistance: 0.5, reactance: -1 }, HARD], true],
])('the optical theorem holds for %s obstacles', async (_, surfaces, absorbs) => {
  const result = await solve(scene(group(surfaces), { k, tolerance }))
  const [re, im] = farFieldAt(result, 20)
  const extinction = -Math.sqrt((8 * Math.PI) / k) * (re - im) * Math.SQRT1_2
  expect(Math.abs(result.crossSection.extinction / extinction - 1)).toBeLessThan(tolerance)
  expect(result.crossSection.absorption > 0).toBe(absorbs)
})

describe('invariance', async () => {
  const blob = (change = {}, map = (point) => point) => [
    { shape: { ...BLOB, points: BLOB.points.map(map) }, surface: LINED, ...change },
  ]
  const { farField } = await solve(scene(blob(), { k, tolerance }))
  const differs = async (given, expected = farField) => farFieldDifference((await solve(given)).farField, expected)

  test('moving an obstacle, or its points, changes only the phase', async () => {
    const phases = farField.angles.map((angle) => {
      const along = (degrees) => 30 * Math.cos((degrees * Math.PI) / 180) - 7 * Math.sin((degrees * Math.PI) / 180)
      return k * (along(20) - along(angle))
    })
    const shifted = {
      re: phases.map((phase, i) => farField.re[i] * Math.cos(phase) - farField.im[i] * Math.sin(phase)),
      im: phases.map((phase, i) => farField.re[i] * Math.sin(phase) + farField.im[i] * Math.cos(phase)),
    }
    expect(await differs(scene(blob({ position: [30, -7] }), { k, tolerance }), shifted)).toBeLessThan(tolerance)
    expect(
      await differs(
        scene(
          blob({}, ([x, y]) => [x + 30, y - 7]),
          { k, tolerance },
        ),
        shifted,
      ),
    ).toBeLessThan(tolerance)
  })

  test('turning an obstacle, or its points, with the wave turns the pattern', async () => {
    const turn = (values) => [...values.slice(-53), ...values.slice(0, -53)]
    const turned = { re: turn(farField.re), im: turn(farField.im) }
    const [cos, sin] = [Math.cos((53 * Math.PI) / 180), Math.sin((53 * Math.PI) / 180)]
    const options = { k, direction: 73, tolerance }
    expect(await differs(scene(blob({ rotation: 53 }), options), turned)).toBeLessThan(tolerance)
    expect(
      await differs(
        scene(
          blob({}, ([x, y]) => [cos * x - sin * y, sin * x + cos * y]),
          options,
        ),
        turned,
      ),
    ).toBeLessThan(tolerance)
  })

  test.each([1e-6, 1e5])('scaling lengths and wavelength by %f scales F by its root', async (factor) => {
    const scaled = {
      re: farField.re.map((re) => re * Math.sqrt(factor)),
      im: farField.im.map((im) => im * Math.sqrt(factor)),
    }
    expect(
      await differs(
        scene(
          blob({}, ([x, y]) => [factor * x, factor * y]),
          { k: k / factor, tolerance },
        ),
        scaled,
      ),
    ).toBeLessThan(tolerance)
  })

  test('the winding does not matter', async () => {
    expect(
      await differs(
        scene(
          blob({}, (_, i) => BLOB.points.at(-1 - i)),
          { k, tolerance },
        ),
      ),
    ).toBeLessThan(tolerance)
  })
})

test("neither the far field nor a probe depends on the circle's radius or on the boundary", async () => {
  const run = (radius, type) =>
    solve(
      scene([{ shape: STAR, surface: HARD, grid: { radius } }], {
        k,
        tolerance,
        probes: [[1.2, 0.5]],
        boundary: { type },
      }),
    )
  const [close, ...others] = [await run(1.05, 'auto'), await run(1.5, 'dtn'), await run(3, 'auto')]
  expect([close, ...others].map(({ grids }) => grids[0].radius)).toEqual(
    [1.05, 1.5, 3].map((r) => expect.closeTo(r, 12)),
  )
  for (const other of others) {
    expect(farFieldDifference(other.farField, close.farField)).toBeLessThan(tolerance)
    expect(apart(other.probes[0].total, close.probes[0].total)).toBeLessThan(tolerance)
  }
})
