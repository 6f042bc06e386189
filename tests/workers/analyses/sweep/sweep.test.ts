import { expect, test, vi } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { steppedValues } from '@shared/analyses/sweep/sweep'
import { WorkerPool } from '@workers/runtime/worker-pool'
import { Solver } from '@workers/api'
import { apart, circle, HARD, KITE, LINED, scene, SOFT, solve, SQUARE } from '../../../support/scenes'

async function swept(given, axes, { angles = undefined, indices = undefined } = {}) {
  const pool = new WorkerPool()
  const runAll = vi.spyOn(pool, 'runAll')
  const points = []
  const sweep = { axes: Object.entries(axes).map(([parameter, values]) => ({ parameter, values })), angles }
  expect(await new Solver(pool).sweep(given, sweep, (batch) => points.push(...batch), indices)).toHaveProperty(
    'seconds',
  )
  return { points, systems: runAll.mock.calls.flatMap(([, systems]) => systems) }
}

test('all directions come from one pair of factorisations, and match single solves', async () => {
  const kite = [{ shape: KITE, surface: LINED, rotation: 25, position: [1, -2] }]
  const { points, systems } = await swept(scene(kite, { k: 5, tolerance: 1e-6 }), {
    direction: steppedValues(0, 350, 10),
  })
  expect(systems.length).toBe(2)
  for (const { direction, backscatter, crossSection, errorEstimate } of [points[3], points[20]]) {
    const single = await solve(scene(kite, { k: 5, direction, tolerance: 1e-8 }))
    expect(errorEstimate).toBeLessThan(1e-6)
    expect(apart(backscatter, single.monostatic.backscatter)).toBeLessThan(errorEstimate)
    expect(crossSection.absorption).toBeCloseTo(single.crossSection.absorption, 6)
  }
})

test.each([1e-3, 3])('the modes of a plane wave suffice for a hard circle at k = %f', async (k) => {
  const rod = [{ shape: circle(1), surface: HARD }]
  const { points } = await swept(
    scene(rod, { k, tolerance: 1e-7 }),
    { direction: steppedValues(0, 20, 1) },
    { angles: 360 },
  )
  const exact = await solve(scene(rod, { k, method: 'multipole', tolerance: 1e-10 }))
  expect(farFieldDifference(points[20].farField, exact.farField)).toBeLessThan(3 * points[20].errorEstimate)
})

test('near frequencies share a lattice, and each matches the series', async () => {
  const rod = [{ shape: circle(1), surface: LINED }]
  const { points, systems } = await swept(
    { ...scene(rod), wave: { frequency: 1, soundSpeed: 343 } },
    { frequency: [450, 470, 490] },
  )
  expect(new Set(systems.map(({ grid }) => grid.map.join())).size).toBe(2)
  for (const { frequency, wavenumber, backscatter } of points) {
    expect(wavenumber).toBeCloseTo((2 * Math.PI * frequency) / 343, 12)
    expect(
      apart(backscatter, (await solve(scene(rod, { k: wavenumber, method: 'multipole' }))).monostatic.backscatter),
    ).toBeLessThan(1e-5)
  }
})

test('a point that fails loses no other, and a share gives the same numbers as the whole', async () => {
  const given = scene(
    [
      { shape: SQUARE, surface: SOFT },
      { shape: circle(0.1), surface: HARD, position: [2, 0] },
    ],
    { k: 2 },
  )
  const axes = { 'obstacles[1].shape.radius': [-1, 0.5, 2, 0.6] }
  const { points } = await swept(given, axes)
  expect(points.map(({ failure }) => failure)).toEqual([
    expect.stringMatching(/radius/),
    undefined,
    expect.stringMatching(/overlaps/),
    undefined,
  ])
  expect((await swept(given, axes, { indices: [3] })).points).toEqual([points[3]])
})
