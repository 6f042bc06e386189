import type { Timeline } from '@shared/analyses/pulse/timeline'
import type { Signal } from '@shared/analyses/pulse/waveforms'
import { distance, dot, polar, radians, scale, subtract, type Vec } from '@shared/geometry/vec'
import { expi, type Complex } from '@workers/math/complex'
import type { PreparedProblem } from '@workers/problem/prepared-problem'

/** The incident pulse, which depends on place only through the range from its source. */
export interface PulseSource {
  /** Along a plane wave's direction, or from the point. */
  rangeOf(point: Vec): number
  /** The range's gradient. */
  directionAt(point: Vec): Vec
  value(range: number, time: number): number
  /** The derivative by range. */
  slope(range: number, time: number): number
  /** It is infinite at range zero. */
  isPoint: boolean
  /** What multiplies the signal's spectrum and a harmonic solution, to give the pulse's spectrum. */
  phase(wavenumber: number): Complex
}

export function pulseSource(
  { excitation, domain }: PreparedProblem,
  { signal, signalOrigin, headStart }: Timeline,
): PulseSource {
  if (excitation.direction !== null) {
    const direction = polar(1, radians(excitation.direction % 360))
    return {
      rangeOf: (point) => dot(direction, subtract(point, signalOrigin)),
      directionAt: () => direction,
      value: (range, time) => signal.value(time - range),
      slope: (range, time) => -signal.slope(time - range),
      isPoint: false,
      phase: (wavenumber) => expi(-wavenumber * dot(direction, signalOrigin)),
    }
  }
  const point = {
    rangeOf: (place: Vec) => distance(place, signalOrigin),
    directionAt: (place: Vec) => scale(subtract(place, signalOrigin), 1 / distance(place, signalOrigin)),
    isPoint: true,
  }
  if (domain.isRevolved) {
    return {
      ...point,
      value: (range, time) => signal.value(time + headStart - range) / range,
      slope: (range, time) =>
        -(signal.slope(time + headStart - range) + signal.value(time + headStart - range) / range) / range,
      phase: (wavenumber) => expi(-wavenumber * headStart),
    }
  }
  // i H₀(kr) is causal, and H₀(kr) alone is not.
  return {
    ...point,
    value: (range, time) => alongLine(signal, range, time + headStart, signal.value),
    slope: (range, time) => alongLine(signal, range, time + headStart, (sent, cosh) => -cosh * signal.slope(sent)),
    phase: (wavenumber) => expi(Math.PI / 2 - wavenumber * headStart),
  }
}

/** (2/π) ∫ f(t − r cosh θ, cosh θ) dθ over θ > 0, by the trapezoidal rule, for which the integrand is even and smooth. */
function alongLine(
  { length, highest }: Signal,
  range: number,
  time: number,
  integrand: (sent: number, cosh: number) => number,
): number {
  if (range === 0) return NaN
  if (time <= range) return 0
  const last = Math.acosh(time / range)
  const step = Math.min(0.25, 4 / (highest * range * Math.sinh(last)))
  let sum = 0
  for (let i = Math.floor(Math.acosh(Math.max(1, (time - length) / range)) / step); i * step <= last; i++) {
    const cosh = Math.cosh(i * step)
    sum += (i === 0 ? 0.5 : 1) * integrand(time - range * cosh, cosh)
  }
  return (2 / Math.PI) * step * sum
}
