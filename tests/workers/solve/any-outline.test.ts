import { describe, expect, test } from 'vitest'
import { crossCheck } from '../../../bench/cross-check'
import { randomScene } from '../../../bench/random-scenes'
import { farFieldDifference } from '../../../src-shared/result'
import { Solver } from '../../../src-workers/solve/solver'
// Computed outside this project by Nyström's method, to about 1e-6.
import references from '../../fixtures/cornered-scenes.json'
import { apart, circle, HARD, polygon, scene, SOFT, solve, SQUARE } from '../../support/scenes'

test.each(Object.entries(references))(
  '%s matches its outside reference',
  async (_, { scene: given, angles, re, im, probes = [] }) => {
    const result = await solve({ ...given, solver: { method: 'finite-difference', tolerance: 1e-5 } })
    const at = (values) => angles.map((angle) => values[angle])
    expect(result.converged).toBe(true)
    expect(farFieldDifference({ re: at(result.farField.re), im: at(result.farField.im) }, { re, im })).toBeLessThan(
      1e-6,
    )
    probes.forEach((probe, i) => expect(apart(result.probes[i].scattered, probe)).toBeLessThan(1e-5))
  },
)

test.each(Array.from({ length: 24 }, (_, seed) => seed))(
  'the two methods agree within the estimate on random scene %i',
  async (seed) => {
    const { result, error, doubt } = await crossCheck(randomScene(seed), 1e-4)
    expect(result.converged).toBe(true)
    expect(doubt).toBeLessThan(1e-5)
    expect(error).toBeLessThan(Math.min(1e-4, 3 * result.errorEstimate + doubt))
  },
)

describe('verifying', () => {
  async function verified(obstacle, settings) {
    const solver = new Solver()
    await solve(scene([obstacle], settings), solver)
    return (await solver.verify()).verification
  }

  test.each([
    [circle(1), 'auto', 'multipole'],
    [circle(1), 'multipole', 'boundary-integral'],
    [SQUARE, 'auto', 'boundary-integral'],
    [SQUARE, 'boundary-integral', 'finite-difference'],
  ])('takes the best other method %#', async (shape, method, reference) => {
    const verification = await verified({ shape, surface: SOFT }, { method })
    expect(verification).toMatchObject({ method: reference, agrees: true })
    expect(verification.difference).toBeLessThan(1e-4)
  })

  test('exposes a grid that is too coarse', async () => {
    expect(await verified({ shape: circle(1), surface: HARD, grid: { rays: 24, rings: 3 } })).toMatchObject({
      agrees: false,
    })
  })
})
