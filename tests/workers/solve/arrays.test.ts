import { expect, test } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { Solver } from '@workers/api'
import { apart, circle, farFieldAt, HARD, KITE, scene, SOFT, solve } from '../../support/scenes'

const lattice = (side, obstacle) =>
  Array.from({ length: side * side }, (_, i) => ({ position: [i % side, Math.floor(i / side)], ...obstacle(i) }))

test.each([
  ['soft rods', 0.2, SOFT],
  ['hard rods in their band gap', 0.35, HARD],
  ['densely packed rods', 0.45, HARD],
  ["rods that reach into their neighbours' circles", 0.48, HARD],
])('a lattice of %s settles in few iterations, and matches the series', async (_, radius, surface) => {
  const given = scene(
    lattice(radius < 0.4 ? 5 : 4, () => ({ shape: circle(radius), surface })),
    { k: 3.2, probes: [[1.5, 1.5]] },
  )
  const [result, exact] = [
    await solve(given),
    await solve({ ...given, solver: { method: 'multipole', tolerance: 1e-8 } }),
  ]
  expect(result.iterations).toBeLessThan(20)
  expect(farFieldDifference(result.farField, exact.farField)).toBeLessThan(result.errorEstimate)
  expect(apart(result.probes[0].total, exact.probes[0].total)).toBeLessThan(1e-4)
})

test('a lattice of turned bodies settles in few iterations, and is reciprocal', async () => {
  const bodies = lattice(4, (i) => ({
    shape: { type: 'ellipse', semiAxes: [0.35, 0.12] },
    surface: HARD,
    rotation: 37 * i,
  }))
  const [there, back] = [
    await solve(scene(bodies, { k: 6, tolerance: 1e-6 })),
    await solve(scene(bodies, { k: 6, direction: 290, tolerance: 1e-6 })),
  ]
  expect(there.iterations).toBeLessThan(12)
  expect(apart(farFieldAt(there, 110), farFieldAt(back, 200))).toBeLessThan(1e-6)
})

test('a solve past the memory limit is refused with advice', async () => {
  const outcome = await new Solver().solve(
    scene([{ shape: KITE, surface: SOFT }], { k: 540, method: 'finite-difference' }),
  )
  expect(outcome.issues[0].message).toMatch(/would need about \d.* GB .* lower the frequency/)
})
