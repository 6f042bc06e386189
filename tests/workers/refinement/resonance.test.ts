import { describe, expect, test } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { Solver } from '@workers/api'
import { verdictOf } from '@workers/solve/verify'
import { around, circle, scene, SOFT, solve } from '../../support/scenes'

const rod = (surface) => [{ shape: circle(1), surface }]
const slow = (index, densityRatio) => rod({ type: 'penetrable', densityRatio, speedRatio: 1 / index })
const reactive = (reactance) => rod({ type: 'impedance', resistance: 0, reactance })
const RING = around(12, (angle) => ({
  shape: circle(0.19),
  surface: SOFT,
  position: [Math.cos(angle), Math.sin(angle)],
}))

// A single circle's peaks are roots of its mode's equation, found with SciPy. The ring's is a pole of the series.
const GALLERY = { obstacles: slow(3, 2), k: 5.32877391054381 }
const PEAKS = {
  'a whispering gallery of Q 8e6': GALLERY,
  'a light body of Q 6e6': { obstacles: slow(3, 0.01), k: 3.2237211636938268 },
  'a surface wave of Q 4e7': { obstacles: reactive(0.25), k: 1.931793786902984 },
  'a wave trapped in a ring of rods': { obstacles: RING, k: 2.85582074011855 },
}

const series = (given) => solve({ ...given, solver: { method: 'multipole', tolerance: 1e-9 } })

async function expectSolved(given) {
  const result = await solve(given)
  const error = farFieldDifference(result.farField, (await series(given)).farField)
  expect(result.converged).toBe(true)
  expect(error).toBeLessThan(result.errorEstimate)
}

describe.each(Object.entries(PEAKS))('on the peak of %s', (_, { obstacles, k }) => {
  test('the resonance is a large part of the far field', async () => {
    const on = await series(scene(obstacles, { k }))
    const off = await series(scene(obstacles, { k: k * 1.001 }))
    expect(farFieldDifference(on.farField, off.farField)).toBeGreaterThan(0.2)
  })

  test.each(['finite-difference', 'boundary-integral'])('%s finds it at a loose tolerance', (method) =>
    expectSolved(scene(obstacles, { k, method, tolerance: 0.05 })),
  )
})

test('a sphere lit aslant keeps the azimuthal orders that it traps', () =>
  expectSolved({
    ...scene(slow(3, 1), { k: 4.607639854202362, direction: 80, method: 'finite-difference', tolerance: 0.1 }),
    geometry: 'axisymmetric',
  }))

test('a sweep of directions finds the resonance at each', async () => {
  const { obstacles, k } = GALLERY
  const points = []
  const axes = [{ parameter: 'direction', values: Array.from({ length: 20 }, (_, i) => 7 * i) }]
  await new Solver().sweep(scene(obstacles, { k, tolerance: 0.1 }), { axes }, (batch) => points.push(...batch))
  const exact = (await series(scene(obstacles, { k }))).crossSection.scattering
  expect(points).toHaveLength(20)
  for (const { crossSection, errorEstimate } of points)
    expect(Math.abs(crossSection.scattering / exact - 1)).toBeLessThan(2 * errorEstimate)
})

test('the estimate covers what one rounding of the wavenumber does on a peak of Q 1e13', async () => {
  const k = 18.43937901763728
  const result = await series(scene(reactive(0.6), { k }))
  const nudged = await series(scene(reactive(0.6), { k: k * (1 + Number.EPSILON) }))
  expect(result.converged).toBe(false)
  expect(result.warnings[0]).toContain('a sharp resonance magnifies round-off')
  expect(result.errorEstimate).toBeGreaterThan(farFieldDifference(result.farField, nudged.farField))
})

test.each([
  [1e-5, 1e-4, 1e-7, true],
  [1e-2, 1e-4, 1e-7, false],
  [0.4, 1e-4, 1, null],
  [0.4, 1, 1, null],
  [1e-3, null, 1e-2, null],
  [0.4, 1e-4, 1e-2, false],
])('a difference of %s between estimates of %s and %s has the verdict %s', (difference, own, reference, verdict) =>
  expect(verdictOf(difference, own, reference, 1e-4)).toBe(verdict),
)
