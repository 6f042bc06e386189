import { entry, modulus } from '@workers/math/complex'
import type { FrequencyRule } from './frequency-rule'
import type { PeriodicSum } from './periodic-sum'
import type { PulseProblem } from './problem'
import { quietTime, WRAP_MARGIN } from './ringing'
import type { SolvedTone } from './sample-store'

/** The first three are the largest over the problem's channels, each relative to its peak. */
export interface SynthesisErrors {
  truncation: number
  wrap: number
  solves: number
  /** The wrap-around at the sentinels. */
  filmWrap: number
  /** What each channel's error is relative to: its own peak, or for a sentinel the largest of theirs. */
  scales: number[]
}

/** The tones within this share of an edge's wavenumber stand for those beyond it. */
const EDGE = 0.1

/** `tones` are the rule's, in rising order. The channels after the problem's own are sentinels. */
export function synthesisErrors(
  problem: PulseProblem,
  rule: FrequencyRule,
  sum: PeriodicSum,
  tones: SolvedTone[],
): SynthesisErrors {
  const { band, onsets, timeline, earliest } = problem
  const peaks = sum.peaks(0, timeline.passed - earliest)
  const wraps = sum.peaks(-quietTime(problem, rule), 0)
  const worst = (error: (channel: number) => number): number =>
    onsets.reduce((most, _, channel) => Math.max(most, error(channel) / peaks[channel] || 0), 0)
  const atSentinels = (values: number[]): number => Math.max(0, ...values.slice(onsets.length).filter(Number.isFinite))

  const { step } = rule
  const [low, high] = [tones[0].wavenumber, tones[tones.length - 1].wavenumber]
  const edges = [
    { edge: low, beyond: rule.low >= step ? band.below(low) : 0 },
    { edge: high, beyond: band.above(high) },
  ].map(({ edge, beyond }) => ({
    beyond,
    near: tones.filter(({ wavenumber }) => Math.abs(wavenumber - edge) <= Math.max(EDGE * edge, 2.5 * step)),
  }))
  const largest = (near: SolvedTone[], channel: number): number =>
    Math.max(...near.map((tone) => modulus(entry(tone, channel))))
  return {
    truncation: worst((channel) =>
      edges.reduce((total, { beyond, near }) => total + beyond * largest(near, channel), 0),
    ),
    wrap: WRAP_MARGIN * worst((channel) => wraps[channel]),
    solves: worst((channel) =>
      tones.reduce(
        (total, { weight, drive, errors }) => total + (weight * modulus(drive) * errors[channel]) / Math.PI,
        0,
      ),
    ),
    filmWrap: atSentinels(wraps) / atSentinels(peaks) || 0,
    scales: peaks.map((peak, channel) => (channel < onsets.length ? peak : atSentinels(peaks))),
  }
}
