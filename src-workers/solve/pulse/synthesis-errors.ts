import type { ToneReading } from '../../../src-shared/pulse/tone'
import { entry, modulus } from '../../math/complex'
import type { PeriodicSum } from './periodic-sum'
import type { PulseProblem } from './problem'

export interface SolvedTone extends Omit<ToneReading, 'map'> {
  wavenumber: number
  /** |S| there. */
  level: number
}

/** Each is the largest over the channels, relative to the channel's peak. */
export interface SynthesisErrors {
  truncation: number
  wrap: number
  solves: number
  /** The wrap-around at the sentinels, over the largest of their peaks. */
  filmWrap: number
}

/** The tones within this share of an edge's wavenumber stand for those beyond it. */
const EDGE = 0.1
/** A peak may fall between samples, and a later beat of two resonances may be higher. */
const WRAP_MARGIN = 1.5

/** How long a silence must be to show that no later echo is on its way. */
export const silenceOf = ({ timeline }: PulseProblem): number => Math.max(timeline.roundTrip, 3 * timeline.period)

/** `tones` are in rising order. The channels after the problem's own are sentinels. */
export function synthesisErrors(problem: PulseProblem, sum: PeriodicSum, tones: SolvedTone[]): SynthesisErrors {
  const { band, onsets, timeline, earliest } = problem
  const step = (2 * Math.PI) / sum.period
  const peaks = sum.peaks(0, timeline.passed - earliest)
  const wraps = sum.peaks(-Math.max(silenceOf(problem), sum.period / 8), 0)
  const worst = (error: (channel: number) => number): number =>
    onsets.reduce((most, _, channel) => Math.max(most, error(channel) / peaks[channel] || 0), 0)
  const atSentinels = (values: number[]): number => Math.max(0, ...values.slice(onsets.length).filter(Number.isFinite))

  const [low, high] = [tones[0].wavenumber, tones[tones.length - 1].wavenumber]
  const edges = [
    { edge: low, weight: low > 1.5 * step ? band.below(low - step / 2) : 0 },
    { edge: high, weight: band.above(high + step / 2) },
  ].map(({ edge, weight }) => ({
    weight,
    near: tones.filter(({ wavenumber }) => Math.abs(wavenumber - edge) <= Math.max(EDGE * edge, 2.5 * step)),
  }))
  const largest = (near: SolvedTone[], channel: number): number =>
    Math.max(...near.map((tone) => modulus(entry(tone, channel))))
  return {
    truncation: worst((channel) =>
      edges.reduce((total, { weight, near }) => total + weight * largest(near, channel), 0),
    ),
    wrap: WRAP_MARGIN * worst((channel) => wraps[channel]),
    solves: worst(
      (channel) => (tones.reduce((total, tone) => total + tone.level * tone.errors[channel], 0) * step) / Math.PI,
    ),
    filmWrap: atSentinels(wraps) / atSentinels(peaks) || 0,
  }
}
