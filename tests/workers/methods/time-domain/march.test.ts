import { describe, expect, it } from 'vitest'
import { Instability } from '@workers/methods/time-domain/march'
import { planMarch } from '@workers/methods/time-domain/plan'
import { WILLIAMSON_STAGES } from '@workers/methods/time-domain/runge-kutta'
import { SteadyState } from '@workers/methods/time-domain/steady-state'
import { poseProblem } from '@workers/problem/pose'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { WorkerPool } from '@workers/runtime/worker-pool'
import { FactorisationCache } from '@workers/solve/factorisation-cache'
import { schemeOf } from '@workers/solve/grid-methods'
import { IS_LONG } from '../../../support/long-form'
import { circle, HARD, polygon, scene, SOFT, SQUARE } from '../../../support/scenes'

const K = 3
const CUP = polygon(-1, -1, 1, -1, 1, -0.3, -0.4, -0.3, -0.4, 0.3, 1, 0.3, 1, 1, -1, 1)

/** On the first grid that a solve would lay out. */
async function planFor(shape, surface, { integrator = 'leapfrog', ...solver } = {}) {
  const problem = poseProblem(scene([{ shape, surface }], { k: K, tolerance: 0.03, ...solver }))
  const context = { cache: new FactorisationCache(new WorkerPool()), tracker: new ProgressTracker() }
  const { series, discretise } = await schemeOf(problem, context)
  const { specs, following = specs } = discretise(series[0][0], true)
  const { system } = following[0].buildGrid()
  return planMarch(system, { integrator, wavenumber: K, accuracy: 1e-4, longestStep: Infinity })
}

/** A plane pulse along x, cut off at `end` so abruptly that it rings every mode of the grid. */
const pulse =
  ({ equation: { wall } }, end) =>
  (time, { value, slope }) =>
    wall.x.forEach((x, i) => {
      const phase = K * (time - x - 3.5)
      value[i] = time < end ? Math.exp(-(phase ** 2) / 2) : 0
      slope[i] = K * phase * value[i] * wall.normalX[i]
    })

/** From when the source is off. */
function energies(plan, count, interval) {
  const march = plan.start(plan.stableStep, pulse(plan, 5.2))
  while (march.time < 5.2 + 2 * plan.stableStep) march.advance()
  return Array.from({ length: count + 1 }, () => {
    const energy = march.energy()
    for (let n = 0; n < interval; n++) march.advance()
    return energy
  })
}

describe('once the source is off', () => {
  it.each([
    [IS_LONG ? 100_000 : 20_000, 'a hard cup', CUP, HARD, 'leapfrog'],
    [IS_LONG ? 100_000 : 20_000, 'a soft square', SQUARE, SOFT, 'leapfrog'],
    [IS_LONG ? 10_000 : 4000, 'a hard circle, by Runge-Kutta', circle(1), HARD, 'runge-kutta'],
  ])('the energy never grows in %i of the longest steps: %s', async (steps, _, shape, surface, integrator) => {
    const all = energies(await planFor(shape, surface, { integrator, tolerance: 0.1, order: 3 }), steps / 500, 500)
    expect(all[0]).toBeGreaterThan(0.1)
    all.slice(1).forEach((energy, i) => expect(energy).toBeLessThanOrEqual(all[i] + 1e-14 * all[0]))
    // What is left rings in modes that the grid's coarser cells cannot carry away.
    expect(all.at(-1)).toBeLessThan(0.1 * all[0])
  })

  // The exact boundary may hand back what the near field outside it has stored; a local one has nothing to hand back.
  it('falls at every step within a local boundary, stiff patches included', async () => {
    const plan = await planFor(CUP, SOFT, { boundary: { type: 'bayliss-turkel', order: 1 } })
    expect(plan.equation.stiffPatches).toBeGreaterThan(0)
    const all = energies(plan, 500, 1)
    all.slice(1).forEach((energy, i) => expect(energy).toBeLessThanOrEqual(all[i] * (1 + 1e-12)))
  })
})

describe('the stable step', () => {
  it.each([
    ['patches', {}],
    ['central differences', { scheme: 'central', order: 2 }],
  ])('is within a fifth of the true limit, past which the march is stopped: %s', async (_, solver) => {
    const plan = await planFor(circle(1), SOFT, { ...solver, boundary: { type: 'sommerfeld' } })
    const marchAt = (step) => () => {
      const march = plan.start(step, pulse(plan, 5.2))
      for (let n = 0; n < 3000; n++) march.advance()
      march.check()
    }
    expect(marchAt(plan.stableStep)).not.toThrow()
    expect(marchAt(1.2 * plan.stableStep)).toThrow(Instability)
  })

  it("is not set by a corner's cells", async () => {
    const [round, cornered] = await Promise.all([circle(1), SQUARE].map((s) => planFor(s, SOFT, { tolerance: 1e-5 })))
    expect(cornered.stableStep).toBeGreaterThan(round.stableStep / 3)
  })
})

it("has Williamson's error on x′ = sqrt(1 − x²)", () => {
  let [x, change] = [0, 0]
  for (let n = 0; n < 32; n++)
    for (const { keep, share } of WILLIAMSON_STAGES) x += share * (change = keep * change + Math.sqrt(1 - x * x) / 32)
  expect(Math.abs(x - Math.sin(1)) / 1e-7).toBeCloseTo(2.7, 1)
})

it('finds the limit of a sequence that would ring for a million periods', () => {
  const steady = new SteadyState(Float64Array.of(1, 2, 3))
  for (let n = 0; n < 8; n++) {
    const ringing = (1 - 1e-6) ** n
    steady.add(Float64Array.of(1 + ringing * Math.cos(n), 2 + ringing * Math.sin(n), 3 + 0.5 ** n))
  }
  steady.limit().value.forEach((value, i) => expect(value).toBeCloseTo(i + 1, 9))
})
