import { besselJ, hankel01 } from '@workers/math/bessel'
import { complex, expi, minus, over, plus, scaled, times } from '@workers/math/complex'
import { Solver } from '@workers/api'

export const RICKER = { type: 'ricker' } as const

/** The result, with the film and its frames if any were asked for. */
export async function send(scene, pulse = {}) {
  const [frames, events] = [[], []]
  let film
  const outcome = await new Solver().pulse(scene, { waveform: RICKER, ...pulse }, (event) => {
    events.push(event.type)
    if (event.type === 'film') film = event.film
    if (event.type === 'frame') frames.push(event.frame)
  })
  if ('issues' in outcome) throw new Error(outcome.issues.map(({ message }) => message).join('\n'))
  return { ...outcome.result, film, frames, events }
}

export const peak = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
export const misfit = (values, exact) => peak(values.map((value, i) => value - exact[i])) / peak(exact)
export const tracesOf = ({ echo, probes }) => [echo.trace, ...probes.map(({ scattered }) => scattered)]
export const worstMisfit = (traces, exact) => Math.max(...traces.map((trace, i) => misfit(trace, exact[i])))

/**
 * The time signals whose transfer functions from the result's signal are `transfer(k)`, by the midpoint rule in √k, which
 * has no period. The signal's spectrum is taken from its samples.
 */
export function integrate({ times: at, signal }, top, transfer, count = 1500) {
  const sums = transfer(1).map(() => at.map(() => 0))
  const cos = new Float64Array(at.length)
  const sin = new Float64Array(at.length)
  for (let j = 0; j < count; j++) {
    const root = (j + 0.5) / count
    const k = top * root * root
    let re = 0
    let im = 0
    for (let i = 0; i < at.length; i++) {
      re += signal[i] * (cos[i] = Math.cos(k * at[i]))
      im += signal[i] * (sin[i] = Math.sin(k * at[i]))
    }
    const weight = scaled(complex(re, im), (at[1] * 2 * top * root) / (count * Math.PI))
    transfer(k).forEach((value, channel) => {
      const term = times(weight, value)
      for (let i = 0; i < at.length; i++) sums[channel][i] += term.re * cos[i] + term.im * sin[i]
    })
  }
  return sums
}

export function hankels(order, x) {
  const seeds = new Float64Array(4)
  hankel01(x, seeds)
  const values = [complex(seeds[0], seeds[1]), complex(seeds[2], seeds[3])]
  for (let n = 1; n < order; n++) values.push(minus(scaled(values[n], (2 * n) / x), values[n - 1]))
  return values
}

/** A circle of unit radius answers J_n with T_n H_n. */
function circleResponse(surface, k, order) {
  const real = (x) => Array.from(besselJ(order + 1, x), (value) => complex(value))
  const [j, h, inner] = [real(k), hankels(order + 1, k), real(k / (surface.speedRatio ?? 1))]
  const slope = (f, n, x) => minus(scaled(f[n], n), scaled(f[n + 1], x))
  return Array.from({ length: order + 1 }, (_, n) => {
    // The wall holds a u = b ∂u/∂r.
    const [a, b] = {
      soft: () => [complex(1), complex(0)],
      hard: () => [complex(0), complex(1)],
      impedance: () => [complex(0, -k), complex(surface.resistance, surface.reactance ?? 0)],
      penetrable: () => [slope(inner, n, k / surface.speedRatio), scaled(inner[n], surface.densityRatio)],
    }[surface.type]()
    const condition = (f) => minus(times(a, f[n]), times(b, slope(f, n, k)))
    return scaled(over(condition(j), condition(h)), -1)
  })
}

/** Of a unit circle at the origin: the harmonic F toward the echo, then the scattered field at each probe. */
export function circleSeries({ source, obstacles: [{ surface }], probes = [] }, k) {
  const order = Math.ceil(k / Math.min(1, surface.speedRatio ?? 1)) + 12
  const back =
    source.type === 'plane' ? ((source.direction + 180) * Math.PI) / 180 : Math.atan2(...source.position.toReversed())
  const outward = Array.from({ length: order + 1 }, (_, n) => expi((-n * Math.PI) / 2))
  const incident = source.type === 'plane' ? outward : hankels(order, k * Math.hypot(...source.position))
  const response = circleResponse(surface, k, order)
  const sum = (radial, angle) =>
    response
      .map((t, n) => scaled(times(times(t, incident[n]), radial[n]), (n ? 2 : 1) * Math.cos(n * (angle - back))))
      .reduce(plus)
  return [
    times(sum(outward, back), scaled(expi(-Math.PI / 4), Math.sqrt(2 / (Math.PI * k)))),
    ...probes.map(([x, y]) => sum(hankels(order, k * Math.hypot(x, y)), Math.atan2(y, x))),
  ]
}

/** The echo and the probes' traces, from `harmonic(k)` and the origins that the result states. */
export function exactTraces(scene, result, harmonic = (k) => circleSeries(scene, k), count = undefined) {
  const angle = (result.echo.angle * Math.PI) / 180
  const toward = ([x, y]) => x * Math.cos(angle) + y * Math.sin(angle)
  const phaseOf = (k) =>
    scene.source.type === 'plane' ? k * toward(result.signalOrigin) : Math.PI / 2 - k * (result.headStart ?? 0)
  const transfer = (k) =>
    harmonic(k).map((value, i) => times(value, expi(phaseOf(k) + (i === 0 ? k * toward(result.echo.origin) : 0))))
  return integrate(result, 4.6 * scene.wave.wavenumber, transfer, count)
}
