import { MessageChannel } from 'node:worker_threads'
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs'
import { describe, expect, test, vi } from 'vitest'
import { exposeHelper } from '@workers/helper'
import { WorkerPool } from '@workers/runtime/worker-pool'
import { Solver } from '@workers/api'
import { circle, HARD, KITE, scene, SOFT, solve, SQUARE, solutionOf } from '../../support/scenes'

const rod = { shape: circle(1), surface: SOFT }

test('equal obstacles share their factors, and moving or turning one makes none', async () => {
  const pool = new WorkerPool()
  const runAll = vi.spyOn(pool, 'runAll')
  const factored = () => runAll.mock.calls.flatMap(([, systems]) => systems).length
  const solver = new Solver(pool)
  const kites = (x, rotation) => [
    { shape: KITE, surface: HARD },
    { shape: KITE, surface: HARD, position: [x, 0], rotation },
  ]
  await solve(scene(kites(8, 0), { k: 2 }), solver)
  expect(factored()).toBe(2)
  await solve(scene(kites(-9, 40), { k: 2, direction: 100 }), solver)
  expect(factored()).toBe(2)
})

test('a field map agrees with the series inside and outside the grids, and masks the obstacles', async () => {
  const obstacles = [rod, { shape: circle(0.5), surface: HARD, position: [1.7, 0.2], rotation: 10 }]
  const window = { left: -2, right: 3, bottom: -2, top: 1.5, columns: 50, rows: 37 }
  const [map, exact] = await Promise.all(
    ['finite-difference', 'multipole'].map(async (method) => {
      const solution = await solutionOf(scene(obstacles, { method, tolerance: 1e-6 }))
      return solution.fieldMap(window)
    }),
  )
  map.fluid.forEach((flag, pixel) => {
    const [x, y] = [-2 + ((pixel % 50) + 0.5) / 10, 1.5 - ((Math.floor(pixel / 50) + 0.5) * 3.5) / 37]
    const clearance = Math.min(Math.hypot(x, y) - 1, Math.hypot(x - 1.7, y - 0.2) - 0.5)
    if (Math.abs(clearance) > 0.005) expect(flag).toBe(Number(clearance > 0))
    if (flag) expect(Math.abs(map.scattered[2 * pixel] - exact.scattered[2 * pixel])).toBeLessThan(3e-4)
  })
})

test('a probe on a soft wall reads zero; one inside it or on the source has no value and says so', async () => {
  const probes = [
    [0.7, 0.2],
    [0.7, 0.7],
    [0, 0],
    [3, 0],
  ]
  const result = await solve(
    scene([{ shape: SQUARE, surface: SOFT }], { probes, source: { type: 'point', position: [3, 0] } }),
  )
  for (const i of [0, 1]) expect(Math.hypot(...result.probes[i].total)).toBeLessThan(1e-4)
  expect(result.probes[2]).toMatchObject({ scattered: null, total: null })
  expect(result.probes[3]).toMatchObject({ scattered: [expect.any(Number), expect.any(Number)], total: null })
  expect(result.warnings).toEqual([
    expect.stringMatching(/Probe 3 .* inside/),
    expect.stringMatching(/Probe 4 .* on the point source/),
  ])
})

test('an empty scene scatters nothing', async () => {
  const result = await solve(scene([], { direction: 0, probes: [[0.25, 3]] }))
  expect(result).toMatchObject({ converged: true, crossSection: { extinction: 0 } })
  expect(result.probes[0].total).toEqual([expect.closeTo(0, 14), 1])
})

test('fixed counts give no estimate, and say so', async () => {
  const result = await solve(scene([{ ...rod, grid: { rays: 96, rings: 9 } }]))
  expect(result).toMatchObject({
    errorEstimate: null,
    converged: false,
    warnings: [expect.stringMatching(/not estimated/)],
  })
  expect(result.grids[0].nodes).toBe(96 * 9)
})

test.each([
  [scene([{ ...rod, grid: { radius: 0.9 } }]), ['obstacles', 0, 'grid', 'radius'], /at least 1.01/],
  [scene([rod], { k: 1e4 }), ['obstacles', 0], /3180 wavelengths across/],
  [scene([{ ...rod, shape: SQUARE }], { k: 1e4 }), ['obstacles', 0], /at least 2230 wavelengths across/],
  [scene([{ ...rod, grid: { radius: 1e300 } }]), ['obstacles'], /would need more than any machine has/],
  [scene([rod], { k: 1e-9 }), ['obstacles', 0], /too small/],
  [scene([rod, { ...rod, position: [1e5, 0] }]), ['obstacles'], /the scene is/],
  [scene([{ ...rod, grid: { radius: 500 } }]), ['obstacles'], /would need about/],
  [scene([{ ...rod, shape: KITE }], { method: 'multipole' }), ['solver', 'method'], /only circles/],
])('impossible scene %# is refused with its place', async (given, path, message) => {
  expect(await new Solver().solve(given)).toEqual({ issues: [{ path, message: expect.stringMatching(message) }] })
})

test.each(['finite-difference', 'multipole'])(
  'a direction of very many turns is reduced exactly: %s',
  async (method) => {
    const [huge, reduced] = await Promise.all(
      [2 ** 1023, Number(2n ** 1023n % 360n)].map((direction) => solve(scene([rod], { k: 1, direction, method }))),
    )
    expect(huge.farField).toEqual(reduced.farField)
  },
)

describe('the pool', () => {
  const given = scene([{ shape: KITE, surface: SOFT }], { tolerance: 1e-6 })

  async function solveWith(connect) {
    let jobs = 0
    const pool = new WorkerPool({
      size: 1,
      spawn() {
        const { port1, port2 } = new MessageChannel()
        const listeners = []
        port2.on('message', ({ path }) => (jobs += path?.[0] === 'run'))
        connect(port2, () => listeners.forEach((listener) => listener(new Error('out of memory'))))
        return {
          endpoint: nodeEndpoint(port1),
          onFailure: (listener) => listeners.push(listener),
          terminate: () => port1.close(),
        }
      },
    })
    pool.warm()
    await new Promise((resolve) => setTimeout(resolve, 250))
    const { farField } = await solve(given, new Solver(pool))
    pool.dispose()
    return { farField, jobs }
  }

  test.each([
    ['works', (port) => exposeHelper(nodeEndpoint(port))],
    [
      'dies',
      (port, die) =>
        port.on('message', ({ id, path }) => (path[0] === 'greet' ? port.postMessage({ id, type: 'RAW' }) : die())),
    ],
  ])('gives the same answer as one thread when its helper %s', async (_, connect) => {
    const { farField, jobs } = await solveWith(connect)
    expect(jobs).toBeGreaterThan(0)
    expect(farField).toEqual((await solve(given)).farField)
  })
})
