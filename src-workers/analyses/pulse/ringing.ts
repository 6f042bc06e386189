import { entry, expi, scaled, times } from '@workers/math/complex'
import { levelsOf, stepAt, windowOver, type FrequencyRule } from './frequency-rule'
import type { PeriodicSum } from './periodic-sum'
import type { PosedPulse, PulseProblem } from './problem'

/** Ringing above this share of what a channel may err by is followed. */
const FOLLOWED = 1 / 20
/** The filter that finds it is shorter in time than a window's spread, since it must fit twice in the same silence. */
const FILTER_WIDTH = 1.8

/** On the measured wrap-around: a peak may fall between samples, and a later beat of two resonances may be higher. */
export const WRAP_MARGIN = 1.5

/** How long a silence must be to show that no later echo is on its way. */
export const silenceOf = ({ timeline }: PosedPulse): number => Math.max(timeline.roundTrip, 3 * timeline.period)

/** How long before the onsets the wrap-around is measured. A finer rule leaves more room, in which beats show. */
export function quietTime(problem: PulseProblem, { step, windows }: FrequencyRule): number {
  return Math.max(silenceOf(problem), windows.length > 0 ? (2 * Math.PI) / step / 3 : 0)
}

/**
 * The rule with its step halved around the frequencies that still ring, or null if none does. `allowed` is the absolute
 * error that each channel may have. The first halving is of the whole band, to make room for the windows' spread.
 */
export function followRinging(
  problem: PulseProblem,
  rule: FrequencyRule,
  { spectrumAt, onsets }: PeriodicSum,
  allowed: number[],
): FrequencyRule | null {
  const level = rule.windows.length
  if (level === 0) return { ...rule, windows: [() => 1] }
  const nodes = levelsOf(rule)[level]
  const step = stepAt(rule, level)
  const silence = (2 * Math.PI) / step - (2 * Math.PI) / rule.step + silenceOf(problem)
  const deviations = 1.5 + Math.sqrt(-2 * Math.log(problem.tolerance))
  const width = (FILTER_WIDTH * deviations) / silence
  const reach = Math.ceil((5 * width) / step)

  const marked = new Set<number>()
  onsets.forEach((onset, channel) => {
    // A band-pass filter about each node, read in the middle of the silence.
    const terms = nodes.map(({ wavenumber, share }) =>
      times(entry(spectrumAt(wavenumber), channel), scaled(expi(wavenumber * (silence / 2 - onset)), share)),
    )
    nodes.forEach(({ index, wavenumber }, i) => {
      let re = 0
      let im = 0
      for (let j = Math.max(0, i - reach); j <= Math.min(nodes.length - 1, i + reach); j++) {
        const gain = Math.exp(-(((nodes[j].wavenumber - wavenumber) / width) ** 2) / 2)
        re += gain * terms[j].re
        im += gain * terms[j].im
      }
      if ((Math.hypot(re, im) * step) / Math.PI > FOLLOWED * allowed[channel]) marked.add(index)
    })
  })
  if (marked.size === 0) return null
  const blur = deviations / (silence - quietTime(problem, rule))
  return { ...rule, windows: [...rule.windows, windowOver(marked, step, blur)] }
}
