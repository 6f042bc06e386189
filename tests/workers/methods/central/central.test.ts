import { describe, expect, test } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { Solver } from '@workers/api'
import {
  apart,
  circle,
  HARD,
  KITE,
  LINED,
  polarCurve,
  ROBIN,
  scene,
  SOFT,
  solve,
  SQUARE,
  solutionOf,
} from '../../../support/scenes'

const central = (obstacles, options = {}) =>
  scene(obstacles, { k: 3, scheme: 'central', grid: 'elliptic-polar', ...options })
const exact = (obstacles, options = {}) => {
  const method = obstacles.every(({ shape }) => shape.type === 'circle') ? 'multipole' : 'boundary-integral'
  return solve(
    scene(
      obstacles.map((one) => ({ ...one, grid: undefined })),
      { k: 3, tolerance: 1e-8, method, ...options },
    ),
  )
}
const errorOf = (result, reference) => farFieldDifference(result.farField, reference.farField)
const magnitudes = ({ farField: { re, im } }) => ({
  farField: { re: re.map((value, i) => Math.hypot(value, im[i])), im: im.map(() => 0) },
})
const SHAPES = { circle: circle(1), star: polarCurve('1+0.08*cos(5*t)') }
const SURFACES = { soft: SOFT, hard: HARD, lined: LINED, robin: ROBIN }

describe('order', () => {
  test.each([
    ['circle', 'soft', 'elliptic-polar'],
    ['circle', 'hard', 'winslow'],
    ['circle', 'lined', 'elliptic-polar'],
    ['circle', 'robin', 'amsden-hirt'],
    ['star', 'soft', 'winslow'],
    ['star', 'hard', 'elliptic-polar'],
  ])('is 2 and 4 on a %s that is %s, on the %s grid', async (shape, surface, grid) => {
    const obstacle = { shape: SHAPES[shape], surface: SURFACES[surface] }
    const [solver, reference] = [new Solver(), await exact([obstacle])]
    const [rays, gaps] = shape === 'star' ? [144, 24] : [80, 8]
    for (const order of [2, 4]) {
      const errors = []
      for (const n of [1, 1.5]) {
        const counted = { ...obstacle, grid: { rays: rays * n, rings: gaps * n + 1 } }
        errors.push(errorOf(await solve(central([counted], { order, grid, tolerance: 1e-7 }), solver), reference))
      }
      expect(Math.abs(Math.log(errors[0] / errors[1]) / Math.log(1.5) - order)).toBeLessThan(0.075 * order)
    }
  })
})

test("the first row of Villamizar et al.'s Table 1, whose errors are of |F|", async () => {
  const rod = { shape: circle(1), surface: SOFT, grid: { radius: 2, rays: 189, rings: 30 } }
  const wave = { k: 2 * Math.PI, direction: 0 }
  const result = await solve(central([rod], { ...wave, boundary: { type: 'karp', terms: 5 } }))
  expect(errorOf(magnitudes(result), magnitudes(await exact([rod], wave))) / 1.64e-3).toBeCloseTo(1, 1)
  expect(result.errorEstimate).toBeNull()
  expect(result.warnings).toHaveLength(1)
  expect(result.grids[0]).toMatchObject({
    degree: 2,
    radius: 2,
    central: { grid: 'elliptic-polar', rays: 189, rings: 30 },
  })
})

test.each([
  { type: 'dtn' },
  { type: 'karp', terms: 2 },
  { type: 'karp-asymptotic', terms: 3 },
  { type: 'bayliss-turkel', order: 2 },
  { type: 'li-cendes' },
  { type: 'feng', order: 3 },
])('the boundary $type truncates the problem as it does for patches', async (boundary) => {
  const rod = [{ shape: circle(1), surface: HARD, grid: { radius: 1.5, rays: 96, rings: 25 } }]
  const patches = await solve(scene(rod, { k: 2, boundary }))
  expect(errorOf(await solve(central(rod, { k: 2, boundary, order: 4 })), patches)).toBeLessThan(2e-5)
})

describe('the estimate', () => {
  test.each([
    ['a circle', circle(1), 2, 2e-3],
    ['a kite', KITE, 4, 1e-2],
    ['a square', SQUARE, 2, 3e-2],
    ['a deep star, which is slow to reach its order', polarCurve('0.2*(4+cos(5*t))'), 4, 1e-1],
  ])('covers the error on %s', async (_, shape, order, tolerance) => {
    const body = [{ shape, surface: HARD }]
    const result = await solve(central(body, { order, tolerance }))
    expect(result.converged).toBe(true)
    expect(errorOf(result, await exact(body, { tolerance: 1e-5 }))).toBeLessThan(result.errorEstimate)
  })

  test("includes the boundary's share, and blames it", async () => {
    const rod = [{ shape: circle(1), surface: SOFT }]
    const result = await solve(central(rod, { order: 4, boundary: { type: 'bayliss-turkel', order: 1 } }))
    expect(errorOf(result, await exact(rod)) / result.errorEstimate).toBeCloseTo(1, 1)
    expect(result.warnings[0]).toMatch(/above the tolerance.*Bayliss-Turkel 1/)
  })
})

describe('several obstacles', () => {
  const grid = { rays: 96, rings: 13 }
  const rods = [
    { shape: circle(1), surface: LINED, grid, rotation: 33 },
    { shape: circle(0.7), surface: HARD, grid, position: [2, 0.3] },
    { shape: circle(0.5), surface: SOFT, grid, position: [-1, 4] },
  ]
  const probes = [
    [0, 1],
    [1.15, 0.1],
    [0, -1.39999],
    [5, 5],
  ]

  test.each(['gmres', 'gauss-seidel', 'jacobi'])('near and distant, by %s, match the series', async (coupling) => {
    const result = await solve(central(rods, { order: 4, coupling, probes }))
    const reference = await exact(rods, { probes })
    expect(errorOf(result, reference)).toBeLessThan(2e-4)
    expect(result.crossSection.absorption / reference.crossSection.absorption).toBeCloseTo(1, 3)
    result.probes.forEach(({ total }, i) => expect(apart(total, reference.probes[i].total)).toBeLessThan(1e-3))
  })
})

test('maps, angular functions and sweeps agree with patches', async () => {
  const body = { shape: KITE, surface: SOFT, rotation: 40, position: [0.3, -0.2] }
  const options = { k: 2, boundary: { type: 'karp', terms: 8 } }
  const given = central([{ ...body, grid: { rays: 160, rings: 25 } }], { ...options, order: 4 })
  const own = await solutionOf(given)
  const other = await solutionOf(scene([body], options))
  const { result } = own
  const window = { left: -3, right: 3, bottom: -3, top: 3, columns: 90, rows: 90 }
  const [map, wanted] = [own.fieldMap(window), other.fieldMap(window)]
  expect(map.fluid).toEqual(wanted.fluid)
  expect(Math.max(...map.scattered.map((value, i) => Math.abs(value - wanted.scattered[i])))).toBeLessThan(2e-3)
  expect(farFieldDifference(own.angularFunctions(0)[0], other.angularFunctions(0)[0])).toBeLessThan(1e-2)

  const points = []
  const values = Array.from({ length: 20 }, (_, i) => 20 + i)
  await new Solver().sweep(given, { axes: [{ parameter: 'direction', values }] }, (batch) => points.push(...batch))
  expect(apart(points.find(({ index }) => index === 0).backscatter, result.monostatic.backscatter)).toBeLessThan(1e-6)
})

test.each([
  [{ scheme: 'central', grid: 'controlled', order: 4 }, undefined, ['solver', 'grid'], /use order 2/],
  [{ grid: 'winslow' }, undefined, ['solver', 'grid'], /needs "scheme": "central"/],
  [{ scheme: 'central', order: 3 }, undefined, ['solver', 'order'], /2 or 4/],
  [{ scheme: 'central', order: 4 }, { rings: 5 }, ['obstacles', 0, 'grid', 'rings'], /at least 6/],
  [{ scheme: 'central' }, { rays: 2000, rings: 400 }, ['obstacles', 0], /limit of 600000 nodes/],
])('%j with the counts %j is refused', async (settings, grid, path, message) => {
  const given = scene([{ shape: circle(1), surface: SOFT, grid }], settings)
  const refusal = { issues: [{ path, message: expect.stringMatching(message) }] }
  expect(await new Solver().solve(given)).toEqual(refusal)
  expect(await new Solver().previewGrids(given)).toEqual(refusal)
})
