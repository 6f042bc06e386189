import { expect, test } from 'vitest'
import { inOrderOf } from '@shared/analyses/sweep/adaptive'
import { sweepFrom } from '@shared/analyses/sweep/settings'
import { withWavenumber } from '@shared/document/quantities'
import { farFieldDifference } from '@shared/results/result'
import { Solver } from '@workers/api'
import { apart, circle, HARD, scene, SOFT, solve } from '../../../support/scenes'

async function swept(given, settings, indices = undefined) {
  const sweep = sweepFrom(settings)
  const points = []
  await new Solver().sweep(given, sweep, (batch) => points.push(...batch), indices)
  return inOrderOf(sweep, points).points
}

const rod = (surface, more = {}) => ({
  ...scene([{ shape: circle(0.5), position: [0, 0.7], surface }], {
    direction: 0,
    tolerance: 1e-3,
    probes: [
      [0.55, 0.7],
      [3, 1],
    ],
  }),
  wave: { frequency: 100, soundSpeed: 343 },
  ...more,
})
const GRASS = { type: 'ground', surface: { type: 'lining', flowResistivity: 2e5 } }

test.each([
  [
    'a porous rod over grass',
    rod(
      { type: 'porous', flowResistivity: 5000 },
      { surroundings: GRASS, source: { type: 'point', position: [-4, 0.5] } },
    ),
  ],
  ['a soft rod in a duct, across a cut-on', rod(SOFT, { surroundings: { type: 'duct', width: 3 } })],
  ['a solid rod', rod({ type: 'elastic', densityRatio: 2, speedRatio: 2, shearSpeedRatio: 0.9 })],
  [
    'a hard sphere lit from the side',
    rod(HARD, {
      geometry: 'axisymmetric',
      obstacles: [{ shape: circle(0.5), surface: HARD }],
      source: { type: 'plane', direction: 60 },
      solver: { tolerance: 1e-3, boundary: { type: 'pml' } },
    }),
  ],
])('reduced models of %s agree with a tighter solve', async (_, given) => {
  const isGuided = given.surroundings?.type === 'duct'
  const points = await swept(given, { wavenumber: '1.5:3:0.1', ...(!isGuided && { angles: 24 }) })
  expect(points.every(({ reduced, converged }) => reduced && converged)).toBe(true)
  const point = points[6]
  const tight = { ...given, wave: withWavenumber(given.wave, point.wavenumber), solver: { tolerance: 1e-6 } }
  const single = await solve(tight, undefined, { angles: 24 })
  const error = isGuided
    ? apart(point.transfer.reflection, single.transfer.reflection)
    : farFieldDifference(point.farField, single.farField)
  expect(error).toBeLessThan(3 * point.errorEstimate)
  single.probes.forEach(({ total }, i) => expect(apart(point.probes[i], total)).toBeLessThan(2e-3))
  expect(point.crossSection.absorption).toBeCloseTo(single.crossSection.absorption, 2)
})

test('a share agrees with the whole sweep within their estimates', async () => {
  const given = rod(HARD, {
    surroundings: { type: 'ground', surface: HARD },
    source: { type: 'plane', direction: 300 },
  })
  const settings = { wavenumber: '1:2:0.04', angles: 8 }
  const whole = await swept(given, settings)
  for (const point of await swept(given, settings, [...whole.keys()].slice(12))) {
    const { farField, errorEstimate } = whole[point.index]
    expect(farFieldDifference(point.farField, farField)).toBeLessThan(errorEstimate + point.errorEstimate)
  }
})

test('with no step, a peak far narrower than the first steps is sampled across its top', async () => {
  // A zero of the circle's series.
  const peak = 5.970429
  const halfWidth = 0.006375
  const lens = scene([{ shape: circle(1), surface: { type: 'penetrable', densityRatio: 1, speedRatio: 0.5 } }], {
    tolerance: 1e-3,
  })
  const points = await swept(lens, { wavenumber: '5.5:6.5' })
  expect([points[0].values, points.at(-1).values]).toEqual([[5.5], [6.5]])
  expect(
    points.filter(({ wavenumber }) => Math.abs(wavenumber - peak) < 1.1 * halfWidth).length,
  ).toBeGreaterThanOrEqual(3)
  expect(points.length).toBeLessThan(250)
  expect(() => sweepFrom({ direction: '0:90' })).toThrow('chooses its own steps')
})
