import { describe, expect, it } from 'vitest'
import { Solver } from '@workers/api'
import { circle, HARD, polygon, scene, SOFT, SQUARE } from '../../../support/scenes'
import { misfit, peak, RICKER, send, tracesOf, worstMisfit } from './support'

const window = { left: -2, right: 4, bottom: -3, top: 2, columns: 30, rows: 25 }
const centreOf = (pixel) => [-2 + 0.2 * ((pixel % 30) + 0.5), 2 - 0.2 * (Math.floor(pixel / 30) + 0.5)]
/** The first is within the artificial circle. */
const PIXELS = [7 * 30 + 15, 3 * 30 + 25]
const placed = (shape, surface, settings = {}) =>
  scene([{ shape, surface, position: [0.9, -0.52], rotation: 10 }], { k: 2, probes: PIXELS.map(centreOf), ...settings })
const POINT = { source: { type: 'point', position: [-1.2, 1] } }
const allOf = ({ frames }, part) => frames.flatMap((frame) => [...frame[part]])

describe('a marched pulse', () => {
  it.each([
    ['a hard square', placed(SQUARE, HARD)],
    ['a soft square and a point source', placed(SQUARE, SOFT, POINT)],
    ['a hard ellipse and a point source', placed({ type: 'ellipse', semiAxes: [1.2, 0.7] }, HARD, POINT)],
  ])('agrees with the synthesised one on %s', async (_, given) => {
    const pulse = { periods: 7, frames: { count: 29, window } }
    const marched = await send(given, { ...pulse, method: 'marching' })
    const summed = await send(given, { ...pulse, method: 'synthesis' })
    expect([marched.converged, summed.converged]).toEqual([true, true])
    expect(worstMisfit(tracesOf(marched), tracesOf(summed))).toBeLessThan(
      Math.min(1e-3, marched.errorEstimate + summed.errorEstimate),
    )
    expect(marched.film).toEqual(summed.film)
    expect(misfit(allOf(marched, 'scattered'), allOf(summed, 'scattered'))).toBeLessThan(1e-3)

    // A probe stands on each of two pixels, and there is a frame at every tenth sample.
    marched.probes.forEach(({ scattered, total }, i) => {
      const filmed = (part) => marched.frames.map((frame) => frame[part][PIXELS[i]])
      const sampled = (trace) => trace.filter((_, sample) => sample % 10 === 0)
      expect(misfit(filmed('scattered'), sampled(scattered))).toBeLessThan(1e-3)
      expect(misfit(filmed('incident'), sampled(total.map((value, j) => value - scattered[j])))).toBeLessThan(1e-5)
    })
  })

  it('agrees within both estimates in a cup that rings, and says that its spectrum is cut off', async () => {
    const cup = polygon(-1, 0.3, -1, 1, 1, 1, 1, -1, -1, -1, -1, -0.3, 0.5, -0.5, 0.5, 0.5)
    const given = scene([{ shape: cup, surface: HARD }], { k: 1, probes: [[0, 0.1]] })
    const pulse = { tolerance: 3e-3, waveform: RICKER }
    const marched = await send(given, { ...pulse, method: 'marching' })
    const summed = await send(given, { ...pulse, method: 'synthesis' })
    expect([marched.converged, summed.converged]).toEqual([true, true])
    expect(worstMisfit(tracesOf(marched), tracesOf(summed))).toBeLessThan(marched.errorEstimate + summed.errorEstimate)
    expect(marched.warnings).toEqual([expect.stringContaining('its spectrum is blurred')])
  })
})

describe('auto', () => {
  const rod = (settings) => scene([{ shape: circle(1), surface: SOFT }], { k: 2, ...settings })
  it.each([
    ['marching', 'one soft body', rod({})],
    ['synthesis', 'a scene that names the series', rod({ method: 'multipole' })],
    ['synthesis', 'a body far smaller than the wavelength', rod({ k: 0.002 })],
  ])('takes %s for %s', async (method, _, given) => {
    expect(await send(given, { tolerance: 1e-2 })).toMatchObject({ method, converged: true, warnings: [] })
  })

  it('synthesises a scene that asks to be marched and cannot be', async () => {
    const given = scene([{ shape: circle(1), surface: { type: 'impedance', resistance: 1 } }], {
      k: 1,
      method: 'time-domain',
    })
    expect(await send(given, { tolerance: 1e-2 })).toMatchObject({ method: 'synthesis', converged: true })
  })
})

it('hears two rods in turn, when their walls say, and nothing before', async () => {
  const rods = [0, 3].map((x) => ({ shape: circle(0.5), surface: HARD, position: [x, x] }))
  const given = {
    ...scene(rods, { direction: 0, probes: [[-3, 0]], method: 'multipole' }),
    wave: { frequency: 1500, soundSpeed: 1500 },
  }
  const { times, timeUnit, signal, echo, probes } = await send(given)
  expect(timeUnit).toBe('s')
  expect(echo.spectrum.frequencies[5]).toBeCloseTo((1500 * echo.spectrum.wavenumbers[5]) / (2 * Math.PI), 9)
  const path = times.map((time) => 1500 * time)
  const loudest = (trace, from = 0) => {
    const later = trace.map((value, i) => (path[i] < from ? 0 : value))
    return path[later.indexOf(Math.max(...later))]
  }
  const [{ scattered, total }] = probes
  const passing = loudest(total)
  expect(passing).toBeGreaterThanOrEqual(loudest(signal))
  expect(Math.abs(loudest(scattered) - passing - 5)).toBeLessThan(0.06)
  expect(Math.abs(loudest(echo.trace, loudest(echo.trace) + 4) - loudest(echo.trace) - 6)).toBeLessThan(0.06)
  expect(peak(scattered.filter((_, i) => path[i] < passing + 5 - 1.2))).toBeLessThan(1e-3 * peak(scattered))
})

it('names the probes that have no trace, or none yet', async () => {
  const probes = [
    [0, 0],
    [-2, 0],
    [1e5, 0],
  ]
  const given = scene([{ shape: circle(1), surface: SOFT }], {
    k: 2,
    probes,
    source: { type: 'point', position: [-2, 0] },
  })
  for (const method of ['marching', 'synthesis']) {
    const {
      probes: [inside, onSource, remote],
      warnings,
      converged,
    } = await send(given, { method, tolerance: 1e-2 })
    expect([inside.scattered, inside.total, onSource.total, converged]).toEqual([null, null, null, true])
    expect(peak(onSource.scattered)).toBeGreaterThan(0.01)
    expect(peak(remote.total)).toBe(0)
    expect(warnings.join()).toMatch(/Probe 1 .* inside.*Probe 2 .* on the point source.*Probe 3 .* only after/)
  }
})

it('sends the film and then each frame, when the last has been taken', async () => {
  const given = scene([{ shape: circle(1), surface: SOFT }], { k: 1, method: 'multipole' })
  const log = []
  await new Solver().pulse(given, { waveform: RICKER, frames: { count: 2, window } }, async (event) => {
    if (event.type === 'progress') return
    log.push(event.type === 'film' ? 'film' : event.frame.index)
    await new Promise((resolve) => setTimeout(resolve, 5))
    log.push('taken')
  })
  expect(log).toEqual(['film', 'taken', 0, 'taken', 1, 'taken'])
})

it.each([
  [{ k: 400 }, {}, /at 1\d{3} rad\/m, which the pulse contains, obstacle 1 is \d+ wavelengths across/],
  [{ k: 2 }, { method: 'synthesis', periods: 3000 }, /would need \d+ frequencies, and the limit is 4000/],
  [{ k: 1e-5 }, { method: 'marching' }, /marching would take about/],
])('refuses %j with %j by name', async (settings, pulse, message) => {
  await expect(send(scene([{ shape: circle(1), surface: SOFT }], settings), pulse)).rejects.toThrow(message)
})
