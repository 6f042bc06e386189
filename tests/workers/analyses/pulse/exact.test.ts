import { describe, expect, it } from 'vitest'
import { complex, expi, minus, modulus, plus, scaled, times } from '@workers/math/complex'
import { circle, HARD, scene, SOFT } from '../../../support/scenes'
import { circleSeries, exactTraces, hankels, integrate, misfit, peak, send, tracesOf, worstMisfit } from './support'

// The first lies within the artificial circle.
const probes = [
  [0.3, 1.1],
  [-2, 0.3],
  [2.5, 1],
]
const rod = (surface, settings = {}) => scene([{ shape: circle(1), surface }], { k: 2, probes, ...settings })
const from = (...position) => ({ source: { type: 'point', position } })
const BURST = { type: 'burst', cycles: 3 }
const CHIRP = { type: 'chirp', cycles: 4, bandwidth: 1 }

describe("a circle's series", () => {
  it.each([
    ['synthesis', 'a soft wall on grids', rod(SOFT, { method: 'finite-difference' }), {}],
    ['synthesis', 'a burst from a point', rod(HARD, from(-1.5, 2)), { waveform: BURST }],
    ['synthesis', 'a chirp on a resistance', rod({ type: 'impedance', resistance: 2 }), { waveform: CHIRP }],
    ['synthesis', 'a tight tolerance', rod(SOFT, { method: 'multipole' }), { tolerance: 1e-5 }],
    ['synthesis', 'a distant source', rod(SOFT, from(-3000, 400)), {}],
    ['marching', 'a soft wall', rod(SOFT), {}],
    ['marching', 'a chirp from a point', rod(HARD, from(-1.5, 2)), { waveform: CHIRP }],
    ['marching', 'a distant source', rod(SOFT, from(-3000, 400)), {}],
    ['marching', 'a small body, loosely', rod(HARD, { k: 0.5 }), { tolerance: 1e-1 }],
    ['marching', 'Runge-Kutta', rod(HARD, { integrator: 'runge-kutta' }), { tolerance: 1e-2 }],
    ['marching', 'central differences', rod(SOFT, { scheme: 'central', order: 4 }), { tolerance: 1e-2 }],
  ])('lies within the estimate of %s, with %s', async (method, _, given, pulse) => {
    const result = await send(given, { method, ...pulse })
    expect(result).toMatchObject({ method, converged: true, warnings: [] })
    expect(worstMisfit(tracesOf(result), exactTraces(given, result))).toBeLessThan(result.errorEstimate)
  })

  it('is followed through the sharp resonances of a slow rod, with few frequencies', async () => {
    const given = rod({ type: 'penetrable', densityRatio: 1, speedRatio: 0.3 }, { k: 1.2, method: 'multipole' })
    const result = await send(given)
    expect(result.converged).toBe(true)
    const exact = exactTraces(given, result, undefined, 20_000)
    expect(worstMisfit(tracesOf(result), exact)).toBeLessThan(result.errorEstimate)
    const { wavenumbers } = result.echo.spectrum
    const finest = Math.min(...wavenumbers.slice(1).map((k, i) => k - wavenumbers[i]))
    expect(wavenumbers.length).toBeLessThan((wavenumbers.at(-1) - wavenumbers[0]) / finest / 4)
  })

  it('is met by a reactive wall too, which is said not to be causal', async () => {
    const given = rod({ type: 'impedance', resistance: 2, reactance: 1 }, { method: 'multipole' })
    const result = await send(given)
    expect(result.warnings).toEqual([expect.stringMatching(/reactance of obstacle 1 .* before its cause/)])
    expect(worstMisfit(tracesOf(result), exactTraces(given, result))).toBeLessThan(result.errorEstimate)
  })

  it("shows what Sommerfeld's boundary costs, and so does the estimate", async () => {
    const given = rod(SOFT, { boundary: { type: 'sommerfeld' } })
    const result = await send(given, { method: 'marching' })
    const error = worstMisfit(tracesOf(result), exactTraces(given, result))
    expect(error).toBeGreaterThan(0.02)
    expect(error).toBeLessThan(result.errorEstimate)
    expect(result.converged).toBe(false)
    expect(result.warnings[0]).toContain('Sommerfeld')
  })

  it.each(['synthesis', 'marching'])("is the echo's spectrum by %s", async (method) => {
    const given = rod(SOFT, from(-1.5, 2))
    const { wavenumbers, source, re, im } = (await send(given, { method })).echo.spectrum
    expect(wavenumbers[0]).toBeLessThan(0.5)
    expect(wavenumbers.at(-1)).toBeGreaterThan(5)
    wavenumbers.forEach((k, i) => {
      const [exact] = circleSeries(given, k)
      expect(source[i]).toBeCloseTo((k / 2) ** 2 * Math.exp(1 - (k / 2) ** 2), 3)
      expect((source[i] * modulus(minus(complex(re[i], im[i]), exact))) / modulus(exact)).toBeLessThan(1e-3)
    })
  })
})

it("gives a soft sphere's echo", async () => {
  const given = { ...rod(SOFT, { direction: 0, probes: [], method: 'finite-difference' }), geometry: 'axisymmetric' }
  // F = (i/k) Σ (−1)ⁿ (2n + 1) j_n/h_n.
  function backscatter(k) {
    const h = [scaled(expi(k), 1 / k), scaled(expi(k - Math.PI / 2), 1 / k)]
    for (let n = 0; n < k + 10; n++) h.push(minus(scaled(h[n + 1], (2 * n + 1) / k), h[n]))
    const terms = h
      .slice(1)
      .map(({ re, im }, n) => scaled(complex(re, -im), ((-1) ** n * (2 * n + 1) * re) / (re * re + im * im)))
    return [times(complex(0, 1 / k), terms.reduce(plus))]
  }
  const result = await send(given)
  expect(result).toMatchObject({ method: 'synthesis', geometry: 'axisymmetric', converged: true })
  expect(worstMisfit(tracesOf(result), exactTraces(given, result, backscatter))).toBeLessThan(result.errorEstimate)
})

describe('the incident pulse', () => {
  const incidentOf = ({ total, scattered }) => total.map((value, i) => value - scattered[i])

  it('of a line source is the signal through i H₀', async () => {
    const result = await send(rod(SOFT, { ...from(-2, 0.31), method: 'multipole' }))
    const ranges = probes.map(([x, y]) => Math.hypot(x + 2, y - 0.31))
    const exact = integrate(result, 9.5, (k) => ranges.map((r) => times(complex(0, 1), hankels(1, k * r)[0])))
    expect(worstMisfit(result.probes.map(incidentOf), exact)).toBeLessThan(1e-5)
  })

  it('of a point on the axis is the signal, delayed and over r; and a soft wall cancels it', async () => {
    const given = { ...rod(SOFT, { ...from(-2, 0), probes: [[0, 1]] }), geometry: 'axisymmetric' }
    const {
      times: at,
      signal,
      probes: [onWall],
    } = await send(given)
    const [range, middle] = [Math.sqrt(5), 4.5]
    const ricker = (t) => (1 - 2 * (t - middle) ** 2) * Math.exp(-((t - middle) ** 2))
    expect(misfit(signal, at.map(ricker))).toBeLessThan(1e-12)
    expect(
      misfit(
        onWall.scattered,
        at.map((t) => -ricker(t - range) / range),
      ),
    ).toBeLessThan(1e-3)
    expect(peak(onWall.total)).toBeLessThan(1e-3 / range)
  })
})
