import { describe, expect, test } from 'vitest'
import { crossCheck } from '../../../bench/cross-check'
import { randomScene } from '../../../bench/random-scenes'
import { farFieldDifference } from '@shared/results/result'
import { Solver } from '@workers/api'
// Computed outside this project by Nyström's method, to about 1e-6.
import references from '../../fixtures/cornered-scenes.json'
import { IS_LONG } from '../../support/long-form'
import { OUTLINES } from '../../support/outlines'
import { apart, circle, HARD, LINED, scene, SOFT, solve, SQUARE, solutionOf } from '../../support/scenes'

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

test.each(Array.from({ length: IS_LONG ? 24 : 6 }, (_, seed) => seed))(
  'the two methods agree within the estimate on random scene %i',
  async (seed) => {
    const { result, error, unseenError } = await crossCheck(randomScene(seed), 1e-4)
    expect(result.converged).toBe(true)
    expect(unseenError).toBeLessThan(1e-5)
    expect(error).toBeLessThan(Math.min(1e-4, 3 * result.errorEstimate + unseenError))
  },
)

describe('verifying', () => {
  async function verified(obstacle, settings) {
    const solution = await solutionOf(scene([obstacle], settings))
    return (await solution.verify()).verification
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

test.each(Object.entries(OUTLINES).filter(([, { inside }]) => inside))(
  'an enclosed source radiates as if %s were not there',
  async (name, { shape, inside }) => {
    const solver = new Solver()
    const surface = [HARD, SOFT, LINED][name.length % 3]
    const probe = [inside[0] + 3, inside[1] + 4]
    const source = { type: 'enclosed', positions: [inside] }
    const solution = await solutionOf(
      scene([{ shape, surface }], { k: 2, source, probes: [probe], tolerance: 1e-6 }),
      solver,
    )
    const { errorEstimate, probes } = solution.result
    const { verification } = await solution.verify()
    expect(verification.method).toBe('exact')
    expect(verification.difference).toBeLessThan(Math.min(1e-6, 3 * errorEstimate))
    // H₀(10), from Abramowitz and Stegun's table 9.1.
    expect(apart(probes[0].total, [-0.2459357645, 0.0556711673])).toBeLessThan(1e-6)
  },
)

describe('a soft cavity at a resonance of Q near 1e10', () => {
  const [outer, inner] = [1, 0.8].map((radius) => -Math.sqrt(radius ** 2 - 0.05 ** 2))
  const d = `M ${outer} -0.05 A 1 1 0 1 1 ${outer} 0.05 L ${inner} 0.05 A 0.8 0.8 0 1 0 ${inner} -0.05 Z`
  const cavity = (method, tolerance) =>
    solve(scene([{ shape: { type: 'path', d }, surface: SOFT }], { k: 3.00484815, method, tolerance }))
  let closest

  test.each([
    ['finite-difference', 1e-2],
    ['boundary-integral', 1e-3],
  ])('is not missed in silence by the %s method', async (method, tolerance) => {
    const result = await cavity(method, tolerance)
    const close = (closest ??= await cavity('finite-difference', 1e-8))
    expect(close.errorEstimate).toBeLessThan(1e-4)
    expect(farFieldDifference(result.farField, close.farField)).toBeLessThan(
      3 * result.errorEstimate + close.errorEstimate,
    )
  })
})
