import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { resolve } from '@shared/document/resolve'
import { EXAMPLES } from '@renderer/scene/examples'
import { issuesOf } from '@renderer/scene/issues'
import { Solver } from '@workers/api'

test('every example file is offered', () => {
  expect(EXAMPLES).toHaveLength(readdirSync(new URL('../../../resources/examples', import.meta.url)).length)
})

test.each(EXAMPLES)('$name is sound, and says what it shows', (scene) => {
  expect(issuesOf(resolve(scene))).toEqual([])
  expect(scene.description).toBeTruthy()
})

const results = new Map()
async function solved(name) {
  const scene = EXAMPLES.find((example) => example.name === name)
  if (!results.has(name)) results.set(name, (await new Solver().solve(resolve(scene))).result)
  return results.get(name)
}

// The count of unknowns stands in for the time, which a busy machine would upset.
test.each(EXAMPLES)('$name solves to its tolerance, with little work and no warning', async ({ name }) => {
  const { converged, errorEstimate, tolerance, warnings, unknowns } = await solved(name)
  expect({ converged, warnings }).toEqual({ converged: true, warnings: [] })
  expect(errorEstimate).toBeLessThanOrEqual(tolerance)
  expect(unknowns).toBeLessThan(15_000)
})

describe('the descriptions are true', () => {
  const levels = async (name) => (await solved(name)).probes.map(({ total }) => Math.hypot(...total))

  test('at the probes', async () => {
    expect((await levels('Helmholtz resonator'))[0]).toBeCloseTo(9, 0)
    expect((await levels('Lens of rods'))[0]).toBeGreaterThan(1.8)
    expect((await levels('Liquid lens'))[0]).toBeGreaterThan(1.8)
    const [middle, aside] = await levels('Barrier and point source')
    expect(middle).toBeGreaterThan(3 * aside)
  })

  test('of the target strength', async () => {
    const { monostatic } = await solved('Spheroid at 12 kHz')
    expect(Math.abs(20 * Math.log10(Math.hypot(...monostatic.backscatter)) + 35.98)).toBeLessThan(0.02)
  })

  test.each([
    ['Airfoil', [0, 180], 60],
    ['Corner reflector', [90, 270], 190],
    ['Wire grating at 1 MHz', [15, 60], 30],
  ])('%s: between %j degrees the strongest lobe is near %i', async (name, [from, to], expected) => {
    const { angles, re, im } = (await solved(name)).farField
    const level = angles.map((angle, i) => (angle > from && angle < to ? Math.hypot(re[i], im[i]) : 0))
    expect(Math.abs(angles[level.indexOf(Math.max(...level))] - expected)).toBeLessThan(5)
  })
})
