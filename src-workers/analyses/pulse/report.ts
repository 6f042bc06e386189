import { mediumText } from '@shared/analyses/pulse/captions'
import { hasMedium } from '@shared/analyses/pulse/medium'
import type { Echo, ProbeTrace, PulseResult } from '@shared/analyses/pulse/pulse'
import { fromPair, toPair } from '@shared/geometry/vec'
import { modulus } from '@workers/math/complex'
import type { PosedPulse, Recording } from './problem'
import { incidentTerms, incidentTrace } from './source'

/** The spectrum is given where the signal's is above this share of its peak. */
const AUDIBLE = 0.02
const MOST_PROBE_WARNINGS = 10

export function pulseReport(
  problem: PosedPulse,
  recording: Recording,
): Omit<PulseResult, 'method' | 'waveform' | 'seconds'> {
  const { scene, times, speed, timeline, tolerance } = problem
  const { errorEstimate, steps } = recording
  const probes = probeTraces(problem, recording)
  return {
    ...(scene.geometry === 'axisymmetric' && { geometry: scene.geometry }),
    timeUnit: 'frequency' in scene.wave ? 's' : 'm',
    times: Array.from(times, (time) => time / speed),
    signal: Array.from(times, (time) => timeline.signal.value(time)),
    signalOrigin: toPair(timeline.signalOrigin),
    ...(timeline.headStart > 0 && { headStart: timeline.headStart / speed }),
    probes,
    echo: echoOf(problem, recording),
    errorEstimate: errorEstimate && errorEstimate.error,
    tolerance,
    converged: errorEstimate !== null && errorEstimate.error <= tolerance,
    steps,
    ...(recording.grid && { grid: recording.grid }),
    ...(hasMedium(problem.medium) && { medium: mediumText(problem.medium) }),
    warnings: [
      ...accuracyWarnings(problem, recording),
      ...probeWarnings(problem, probes).slice(0, MOST_PROBE_WARNINGS),
      ...recording.warnings,
    ],
  }
}

function probeTraces({ scene, model, timeline, times }: PosedPulse, { traces, incidents }: Recording): ProbeTrace[] {
  const terms = incidentTerms(model, timeline)
  return (scene.probes ?? []).map((position, i) => {
    const scattered = traces[i + 1]
    const incident = incidents ? incidents[i] : terms && incidentTrace(terms, fromPair(position), times)
    const total = incident && scattered?.map((value, sample) => value + incident[sample])
    return {
      position,
      scattered: scattered && Array.from(scattered),
      total: total?.every(Number.isFinite) ? Array.from(total) : null,
    }
  })
}

function echoOf({ scene, band, timeline, speed }: PosedPulse, { traces: [trace], spectrum, heardAt }: Recording): Echo {
  if (!trace) throw new Error('The solver produced no finite echo.')
  const heard = spectrum
    .map((line) => ({ ...line, level: Math.min(1, modulus(band.at(line.wavenumber)) / band.peak) }))
    .filter(({ level }) => level >= AUDIBLE)
  const wavenumbers = heard.map(({ wavenumber }) => wavenumber)
  return {
    angle: timeline.echo.angle,
    origin: toPair(timeline.echo.origin),
    ...(heardAt && { heardAt }),
    trace: Array.from(trace),
    spectrum: {
      wavenumbers,
      ...('frequency' in scene.wave && { frequencies: wavenumbers.map((k) => (k * speed) / (2 * Math.PI)) }),
      source: heard.map(({ level }) => level),
      re: heard.map(({ value }) => value.re),
      im: heard.map(({ value }) => value.im),
    },
  }
}

function accuracyWarnings({ tolerance }: PosedPulse, { errorEstimate }: Recording): string[] {
  if (!errorEstimate) return ["The scene fixes a grid's counts, so the error was not estimated."]
  if (errorEstimate.error <= tolerance) return []
  const [error, allowed] = [errorEstimate.error, tolerance].map((value) => value.toExponential(1))
  return [`The error may be ${error}, above the tolerance of ${allowed}: ${errorEstimate.cause}.`]
}

function probeWarnings({ onsets, timeline, source }: PosedPulse, probes: ProbeTrace[]): string[] {
  const { duration, period, signal } = timeline
  return probes.flatMap(({ position, scattered, total }, i) => {
    const name = `Probe ${i + 1} at (${position.join(', ')})`
    if (!scattered) return `${name} lies inside an obstacle, where there is no field.`
    if (!total) return `${name} lies on the point source, where the total field is infinite.`
    const late = Math.max(onsets[i + 1], timeline.contact) + signal.length / 2
    if (late > duration)
      return `${name} hears its echo only after ${Math.floor(late / period)} periods, when listening has ended.`
    return source.rangeOf(fromPair(position)) < timeline.headStart - 1e-6 * period
      ? `${name} is so far upstream that the pulse reaches it before time zero.`
      : []
  })
}
