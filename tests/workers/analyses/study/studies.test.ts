import { describe, expect, it } from 'vitest'
import { farFieldDifference } from '@shared/results/result'
import { Solver } from '@workers/api'
import { circle, HARD, polygon, scene, SOFT, solve, SQUARE, STAR, solutionOf } from '../../../support/scenes'

const rod = (grid = undefined) => [{ shape: circle(1), surface: SOFT, grid }]
const errors = ({ rows }) => rows.map(({ error }) => error)

async function study(given, settings, onRow = undefined) {
  const outcome = await new Solver().study(given, settings, onRow)
  if ('issues' in outcome)
    throw new Error(outcome.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n'))
  return outcome.result
}

describe('error against resolution', () => {
  it("ends on the scene's counts, with Villamizar's printed error and second order", async () => {
    const settings = { scheme: 'central', order: 2, grid: 'elliptic-polar', boundary: { type: 'karp', terms: 5 } }
    const given = scene(rod({ radius: 2, rays: 189, rings: 30 }), { direction: 0, ...settings })
    const { series, reference } = await study(given, { kind: 'resolution', levels: 3 })
    const last = series[0].rows.at(-1)
    expect(reference.method).toBe('multipole')
    expect(last.setting).toBe('189 × 30')
    expect(last.magnitudeError / 1.64e-3).toBeCloseTo(1, 1)
    expect(last.order).toBeCloseTo(2, 1)
    const exact = await solve(scene(rod(), { direction: 0, method: 'multipole', tolerance: 1e-10 }))
    expect(last.error).toBeCloseTo(farFieldDifference((await solve(given)).farField, exact.farField), 8)
  })

  it('shows both orders of the central scheme unless the scene names one', async () => {
    const { series } = await study(scene(rod(), { k: 3, scheme: 'central' }), { kind: 'resolution', levels: 3 })
    expect(series.map(({ rows }) => Math.round(rows.at(-1).order))).toEqual([2, 4])
  })

  it.each([
    ['a ring', rod(), 'multipole'],
    ['blocks', [{ shape: STAR, surface: HARD }], 'boundary-integral'],
  ])('finds order 2p for patches on %s, and fast convergence in p', async (_, obstacles, method) => {
    const { series, reference } = await study(scene(obstacles, { k: 4 }), {
      kind: 'resolution',
      levels: 4,
      orders: [2, 3],
    })
    expect(reference.method).toBe(method)
    expect(Math.abs(series[0].rows[3].order - 4)).toBeLessThan(0.5)
    expect(Math.abs(series[1].rows[3].order - 6)).toBeLessThan(0.75)
    expect(series[2].rows[0].error).toBeGreaterThan(1e-3)
    expect(series[2].rows[3].error).toBeLessThan(1e-8)
    expect(series[2].rows.map(({ order }) => order)).toEqual([null, null, null, null])
  })

  it("keeps at least order p + 1, that of interpolation, where a neighbour's wave is read off its grid", async () => {
    const pair = [0, 2.3].map((x) => ({ ...rod()[0], position: [x, 0] }))
    const { series } = await study(scene(pair, { k: 4 }), { kind: 'resolution', levels: 4, orders: [3] })
    for (const { order } of series[0].rows.slice(1)) expect(order).toBeGreaterThan(4)
  })

  it('cuts the cells at corners too, and tests enclosed sources against their exact field', async () => {
    const source = { type: 'enclosed', positions: [[0.1, 0.2]] }
    const given = scene([{ shape: SQUARE, surface: SOFT }], { k: 3, source })
    const { series, reference } = await study(given, { kind: 'resolution', levels: 3, orders: [5] })
    expect(reference.method).toBe('exact')
    expect(series[0].rows[2].error).toBeLessThan(series[0].rows[0].error / 100)
  })

  it('marks errors that the reference cannot measure, and gives them no order', async () => {
    const { series } = await study(scene(rod(), { k: 1 }), { kind: 'resolution', levels: 2, orders: [12] })
    expect(series[0].rows[1]).toMatchObject({ belowReference: true, order: null })
    expect(series[1].rows[0].belowReference).toBe(false)
  })
})

describe('error against the number of terms', () => {
  it('shows the single expansion diverge at kR = π/2 while the double one reaches the exact boundary', async () => {
    const given = scene(rod({ radius: 1.05 }), { k: Math.PI / 2 / 1.05 })
    const { series } = await study(given, { kind: 'terms', terms: [15, 3, 8] })
    const [double, single, exact] = series.map(errors)
    expect(series[0].rows.map(({ x }) => x)).toEqual([3, 8, 15])
    expect(double[2]).toBeLessThan(1e-8)
    expect(double[2]).toBeCloseTo(exact[0], 10)
    expect(single[2]).toBeGreaterThan(3 * single[0])
  })

  it('reaches the turn of the single expansion with no options', async () => {
    const { series } = await study(scene(rod(), { k: 3 }), { kind: 'terms' })
    const single = errors(series[1])
    expect(single.at(-1)).toBeGreaterThan(10 * Math.min(...single))
  })
})

describe("boundaries against the circle's radius", () => {
  it('finds that Bayliss-Turkel 1 errs as 1/R², as the one-term single expansion does', async () => {
    const boundaries = [
      { type: 'bayliss-turkel', order: 1 },
      { type: 'karp-asymptotic', terms: 1 },
    ]
    const given = scene([{ shape: circle(0.01), surface: SOFT }], { k: 100 })
    // The radii are a whole number of half wavelengths apart, so the reflections return in the same phase.
    const radii = [8, 8 + 3 * Math.PI]
    const [first, single] = (await study(given, { kind: 'boundaries', radii, boundaries })).series.map(errors)
    expect(Math.log(first[0] / first[1]) / Math.log(radii[1] / radii[0])).toBeCloseTo(2, 0)
    expect(single[1]).toBeCloseTo(first[1], 12)
  })
})

describe('a study as it runs', () => {
  it('sends every row, and leaves an earlier solution alone', async () => {
    const solver = new Solver()
    const solution = await solutionOf(scene([{ shape: SQUARE, surface: HARD }], { k: 1 }), solver)
    const grids = solution.grids()
    const seen = []
    const { result } = await solver.study(scene(rod()), { kind: 'terms', terms: [2, 4] }, (step) => seen.push(step))
    expect(seen.map(({ result }) => result.series.flatMap(({ rows }) => rows).length)).toEqual([0, 1, 2, 3, 4, 5, 6])
    expect(seen.at(-1)).toMatchObject({ done: 6, total: 6, result: { series: result.series } })
    expect(solution.grids()).toEqual(grids)
  })

  it('keeps the other rows when one fails', async () => {
    const settings = { kind: 'boundaries', radii: [1.5, 100], boundaries: [{ type: 'dtn' }] }
    const { series } = await study(scene(rod(), { scheme: 'central' }), settings)
    expect(series[0].rows[0].error).toBeLessThan(1e-2)
    expect(series[0].rows[1]).toMatchObject({ x: 100, failure: expect.stringContaining('limit') })
  })

  it('reports a folded grid in its row', async () => {
    const channel = polygon(-1, -1, 1, -1, 1, 1, 0.5, 1, 0.5, -0.5, -0.5, -0.5, -0.5, 1, -1, 1)
    const given = scene([{ shape: channel, surface: SOFT }], { k: 1, scheme: 'central', grid: 'amsden-hirt' })
    const { series } = await study(given, { kind: 'resolution', levels: 2, orders: [2] })
    expect(series[0].rows[0].failure).toMatch(/folds in/)
  })

  it.each([
    [scene([]), { kind: 'terms' }, 'obstacles: a study needs at least one obstacle'],
    [scene(rod()), { kind: 'terms', terms: [2.5] }, 'study.terms: 2.5 is not a whole number from 1 to 200'],
    [scene(rod()), { kind: 'boundaries', radii: [] }, 'study.radii: list from 1 to 200 values'],
    [scene(rod()), { kind: 'boundaries', boundaries: [{ type: 'feng', order: 6 }] }, 'there is no "Feng 6"'],
    [scene(rod(), { scheme: 'central' }), { kind: 'resolution', orders: [3] }, 'orders 2 and 4, not 3'],
  ])('refuses bad input, case %#', async (given, settings, message) => {
    await expect(study(given, settings)).rejects.toThrow(message)
  })
})
