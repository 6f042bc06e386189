import type { Timeline } from '@shared/analyses/pulse/timeline'
import type { Signal } from '@shared/analyses/pulse/waveforms'
import { distance, dot, fromPair, vec, polar, radians, scale, subtract, type Vec } from '@shared/geometry/vec'
import { expi, type Complex } from '@workers/math/complex'
import type { Problem, Symmetry } from '@shared/model/problem'
import { areInPhase } from '@shared/model/pulse-requirements'
import { isSoftOrHard } from '@shared/model/surfaces'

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

/** The plane wave, or the first point source at unit strength. */
export function pulseSource({ excitation, symmetry }: Problem, timeline: Timeline): PulseSource {
  return excitation.direction === null
    ? pointPulse(timeline.signalOrigin, symmetry, timeline)
    : planePulse(polar(1, radians(excitation.direction % 360)), timeline)
}

/** One term of the incident pulse. */
export interface IncidentTerm {
  source: PulseSource
  strength: number
}

/**
 * The pulse of each source, and of its image in a hard or a soft ground. Null where the incident pulse has no such
 * form: over any other ground, in absorbing air, or from sources out of phase.
 */
export function incidentTerms(model: Problem, timeline: Timeline): IncidentTerm[] | null {
  const { excitation, surroundings, attenuation } = model
  const { ground } = surroundings
  if ((ground && !isSoftOrHard({ wall: ground })) || attenuation > 0 || !areInPhase(excitation.strengths)) return null
  return withImages(directTerms(model, timeline), model)
}

/** The plane wave, or each point source with the real part of its strength. */
export function directTerms(model: Problem, timeline: Timeline): IncidentTerm[] {
  const { direction, pointSources, strengths } = model.excitation
  if (direction !== null) return [{ source: pulseSource(model, timeline), strength: 1 }]
  return pointSources.map((place, i) => ({
    source: pointPulse(fromPair(place), model.symmetry, timeline),
    strength: strengths[i][0],
  }))
}

/** Adds the images in a hard or a soft ground. */
export function withImages(terms: IncidentTerm[], { surroundings: { ground }, symmetry }: Problem): IncidentTerm[] {
  if (!ground) return terms
  const mirrored = ({ x, y }: Vec): Vec => (symmetry === 'plane' ? vec(x, -y) : vec(-x, y))
  const images = terms.map(({ source, strength }) => ({
    source: {
      ...source,
      rangeOf: (point: Vec) => source.rangeOf(mirrored(point)),
      directionAt: (point: Vec) => mirrored(source.directionAt(mirrored(point))),
    },
    strength: ground.type === 'dirichlet' ? -strength : strength,
  }))
  return [...terms, ...images]
}

export function incidentTrace(terms: IncidentTerm[], point: Vec, times: Float64Array): Float64Array {
  const trace = new Float64Array(times.length)
  for (const { source, strength } of terms) {
    const range = source.rangeOf(point)
    times.forEach((time, i) => (trace[i] += strength * source.value(range, time)))
  }
  return trace
}

function planePulse(direction: Vec, { signal, signalOrigin }: Timeline): PulseSource {
  return {
    rangeOf: (point) => dot(direction, subtract(point, signalOrigin)),
    directionAt: () => direction,
    value: (range, time) => signal.value(time - range),
    slope: (range, time) => -signal.slope(time - range),
    isPoint: false,
    phase: (wavenumber) => expi(-wavenumber * dot(direction, signalOrigin)),
  }
}

function pointPulse(origin: Vec, symmetry: Symmetry, { signal, headStart }: Timeline): PulseSource {
  const point = {
    rangeOf: (place: Vec) => distance(place, origin),
    directionAt: (place: Vec) => scale(subtract(place, origin), 1 / distance(place, origin)),
    isPoint: true,
  }
  if (symmetry === 'axisymmetric') {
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
