import { distance, fromPair, radians, vec, type Vec } from '@shared/geometry/vec'
import { sideOfBody } from '@shared/model/layout'
import { complexVector, entry, over, times, type Complex, type ComplexVector } from '@workers/math/complex'
import { intoFrame } from '@workers/scatterer/frame'
import type { GridReader, PointEvaluator } from '@workers/scatterer/grid-reader'
import { addFarField, outgoingSampler } from '@workers/waves/outgoing'
import type { CircleRecord } from './circle-record'
import { peakOf } from './fourier-sum'
import { PeriodicSum } from './periodic-sum'
import { echoPhase, type PulseProblem, type Recording } from './problem'
import { silenceOf, WRAP_MARGIN } from './ringing'

/** The record is padded to each of these times its length in turn, until the long tail of a plane echo no longer wraps round. */
const PADDINGS = [2, 8, 32]
const MOST_LINES = 40_000

/** Where each probe is read: from the grid by the evaluator of that number, from the modes, or nowhere. */
export interface ProbePlan {
  evaluators: PointEvaluator[]
  places: (number | Vec | null)[]
}

export interface MarchedTraces extends Pick<Recording, 'traces' | 'spectrum'> {
  peaks: number[]
  wrap: number
  /** The echo's size as the record ends, over its peak. */
  lingering: number
}

export function planProbes(
  { scene, harmonic }: PulseProblem,
  reader: GridReader,
  { frame, radius }: CircleRecord['circle'],
): ProbePlan {
  const evaluators: PointEvaluator[] = []
  const places = (scene.probes ?? []).map(fromPair).map((probe) => {
    if (distance(probe, frame.centre) >= radius) return probe
    const evaluate =
      sideOfBody(harmonic.bodies[0], probe) !== 'inside' && reader.evaluatorAt(intoFrame(frame, probe), vec(1, 0))
    return evaluate ? evaluators.push(evaluate) - 1 : null
  })
  return { evaluators, places }
}

export function marchedTraces(problem: PulseProblem, record: CircleRecord, probes: ProbePlan): MarchedTraces {
  const { timeline, earliest, onsets, tolerance, band, source } = problem
  const silence = silenceOf(problem)
  const stepOf = (padding: number): number => (2 * Math.PI) / (padding * (record.span + silence))
  for (let i = 0; ; i++) {
    const step = stepOf(PADDINGS[i])
    const spectra = spectraOf(problem, record, probes, record.wavenumbers(step))
    const spectrumAt = (wavenumber: number): ComplexVector => spectra[Math.round(wavenumber / step) - 1]
    const sum = new PeriodicSum(new Map(record.wavenumbers(step).map((k) => [k, step])), spectrumAt, onsets)
    const peaks = sum.peaks(0, timeline.passed - earliest)
    const wrap =
      WRAP_MARGIN *
      sum.peaks(-silence, 0).reduce((most, level, channel) => Math.max(most, level / peaks[channel] || 0), 0)
    if (wrap > tolerance / 4 && record.fade.highest / stepOf(PADDINGS[i + 1]) <= MOST_LINES) continue

    const farField = (k: number): Complex =>
      over(entry(spectrumAt(k), 0), times(times(band.at(k), source.phase(k)), echoPhase(timeline, k)))
    const end = record.fade.from - earliest - record.circle.radius
    return {
      traces: sum.traces(problem.times),
      spectrum: record.wavenumbers(step).map((wavenumber) => ({ wavenumber, value: farField(wavenumber) })),
      peaks,
      wrap,
      lingering: sum.peaks(end - 2 * timeline.period, end)[0] / peaks[0],
    }
  }
}

/** The largest difference of any trace, over its peak. */
export function traceDifference({ traces, peaks }: MarchedTraces, other: MarchedTraces): number {
  return traces.reduce((most, trace, channel) => {
    const difference = trace?.map((value, i) => value - (other.traces[channel]?.[i] ?? 0))
    return difference ? Math.max(most, peakOf(difference) / peaks[channel] || 0) : most
  }, 0)
}

function spectraOf(
  { timeline }: PulseProblem,
  record: CircleRecord,
  { places }: ProbePlan,
  wavenumbers: number[],
): ComplexVector[] {
  const angles = Float64Array.of(radians(timeline.echo.angle))
  const sample = new Float64Array(2)
  return Array.from(record.lines(wavenumbers), ({ wave, evaluators }) => {
    const spectrum = complexVector(1 + places.length)
    const sampler = outgoingSampler(wave)
    addFarField(wave, angles, spectrum)
    ;({ re: spectrum.re[0], im: spectrum.im[0] } = times(entry(spectrum, 0), echoPhase(timeline, wave.wavenumber)))
    places.forEach((place, i) => {
      if (place === null) sample.fill(NaN)
      else if (typeof place === 'number') sample.set([evaluators.re[place], evaluators.im[place]])
      else sampler(place.x, place.y, sample)
      ;[spectrum.re[i + 1], spectrum.im[i + 1]] = sample
    })
    return spectrum
  })
}
