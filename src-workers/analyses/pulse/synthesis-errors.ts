import { entry, modulus } from '@workers/math/complex'
import type { FrequencyRule } from './frequency-rule'
import type { PeriodicSum } from './periodic-sum'
import type { PulseProblem } from './problem'
import { quietTime, WRAP_MARGIN } from './ringing'
import type { SolvedSample } from './sample-store'

/** The first three are the largest over the problem's channels, each relative to its peak. */
export interface SynthesisErrors {
  truncation: number
  wrap: number
  solves: number
  /** The wrap-around at the watch points. */
  filmWrap: number
  /** What each channel's error is relative to: its own peak, or for a watch point the largest of theirs. */
  scales: number[]
}

/** The samples within this share of an edge's wavenumber stand for those beyond it. */
const EDGE = 0.1
/**
 * A trace may vanish, by symmetry or on a soft ground, and no accuracy could be had relative to its peak. It is held
 * against at least these shares of the mean echo over all angles: far away, and a wavelength off.
 */
const FAINTEST = { echo: 1e-3, probe: 1e-6 }

/** `samples` are the rule's, in rising order. The channels after the problem's own are watch points. */
export function synthesisErrors(
  problem: PulseProblem,
  rule: FrequencyRule,
  sum: PeriodicSum,
  samples: SolvedSample[],
): SynthesisErrors {
  const { band, onsets, timeline, earliest } = problem
  const allRound = samples.reduce(
    (total, { weight, drive, size }) => total + (weight * modulus(drive) * size) / Math.PI,
    0,
  )
  const spreading = problem.model.symmetry === 'plane' ? Math.sqrt(timeline.period) : timeline.period
  const peaks = sum
    .peaks(0, timeline.passed - earliest)
    .map((peak, channel) =>
      Math.max(peak, channel === 0 ? FAINTEST.echo * allRound : (FAINTEST.probe * allRound) / spreading),
    )
  const wraps = sum.peaks(-quietTime(problem, rule), 0)
  const worst = (error: (channel: number) => number): number =>
    onsets.reduce((most, _, channel) => Math.max(most, error(channel) / peaks[channel] || 0), 0)
  const atWatchPoints = (values: number[]): number =>
    Math.max(0, ...values.slice(onsets.length).filter(Number.isFinite))

  const { step } = rule
  const low = samples[0].wavenumber
  const high = samples[samples.length - 1].wavenumber
  const edges = [
    { edge: low, beyond: rule.low >= step ? band.below(low) : 0 },
    { edge: high, beyond: band.above(high) },
  ].map(({ edge, beyond }) => ({
    beyond,
    near: samples.filter(({ wavenumber }) => Math.abs(wavenumber - edge) <= Math.max(EDGE * edge, 2.5 * step)),
  }))
  const largest = (near: SolvedSample[], channel: number): number =>
    Math.max(...near.map((sample) => modulus(entry(sample, channel))))
  return {
    truncation: worst((channel) =>
      edges.reduce((total, { beyond, near }) => total + beyond * largest(near, channel), 0),
    ),
    wrap: WRAP_MARGIN * worst((channel) => wraps[channel]),
    solves: worst((channel) =>
      samples.reduce(
        (total, { weight, drive, errors }) => total + (weight * modulus(drive) * errors[channel]) / Math.PI,
        0,
      ),
    ),
    filmWrap: atWatchPoints(wraps) / atWatchPoints(peaks) || 0,
    scales: peaks.map((peak, channel) => (channel < onsets.length ? peak : atWatchPoints(peaks))),
  }
}
