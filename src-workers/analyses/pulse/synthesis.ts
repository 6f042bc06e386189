import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { Pair } from '@shared/document/schema'
import { entry, modulus } from '@workers/math/complex'
import { sumOfDoubts } from '@workers/refinement/estimate'
import type { Doubt } from '@workers/refinement/pass'
import { fixesCounts } from '@workers/discretisation/scheme'
import { weightsOf, type FrequencyRule } from './frequency-rule'
import { PeriodicSum } from './periodic-sum'
import { isCausal, type PulseMeans, type PulseProblem, type Recording } from './problem'
import type { Reel } from './frame-accumulator'
import { followRinging, silenceOf } from './ringing'
import { synthesisErrors, type SynthesisErrors } from './synthesis-errors'
import { ToneBank, type SolvedTone } from './sample-store'

const MOST_ROUNDS = 30
const SENTINELS_ACROSS = 7
/** Frames are only looked at, so they may wrap round by this many tolerances. */
const FILM_ALLOWANCE = 2
/** Of the signal: the least that is worth leaving out of the band, beside its own cut ends. */
const LEAST_LEFT_OUT = 1e-10

/** Sums harmonic solutions over the pulse's band, and mends whichever part of the error is too large until none is. */
export async function synthesise(problem: PulseProblem, means: PulseMeans, reel?: Reel): Promise<Recording> {
  const { tolerance, band, earliest } = problem
  const sentinels = reel ? sentinelsOf(problem) : []
  const onsets = [...problem.onsets, ...sentinels.map(() => earliest)]
  let leftOut = tolerance / 20
  let rule = firstRule(problem, leftOut)
  let bank = new ToneBank(problem, sentinels, tolerance / 2, reel)
  let [discarded, lastSolves] = [0, Infinity]

  for (let round = 1; ; round++) {
    const weights = weightsOf(rule)
    await bank.weigh(weights, means, round > 1 ? 'Refining: frequency' : 'Frequency')
    const tones = [...weights.keys()].map((wavenumber) => bank.at(wavenumber))
    const sum = new PeriodicSum(weights, (wavenumber) => bank.at(wavenumber).spectrum, onsets)
    const errors = synthesisErrors(problem, rule, sum, tones)
    const { truncation, wrap, solves, filmWrap, scales } = errors
    const isMet = truncation + wrap + solves <= tolerance

    let next: FrequencyRule | null = null
    if (!isMet && truncation > tolerance / 5 && leftOut > LEAST_LEFT_OUT) {
      leftOut *= tolerance / (20 * truncation)
      next = { ...rule, ...band.edges(leftOut) }
    } else if (wrap > (isMet ? tolerance : tolerance / 3) || filmWrap > FILM_ALLOWANCE * tolerance) {
      next = followRinging(
        problem,
        rule,
        sum,
        scales.map((scale) => scale * tolerance),
      )
    }
    if (round < MOST_ROUNDS && next && weightsOf(next).size <= LIMITS.pulseFrequencies) {
      rule = next
    } else if (round < MOST_ROUNDS && !isMet && solves > Math.max(wrap, tolerance / 3) && solves < lastSolves / 2) {
      ;[discarded, lastSolves] = [discarded + bank.solves, solves]
      bank = new ToneBank(problem, sentinels, (bank.tolerance * tolerance) / (10 * solves), reel)
    } else {
      return {
        traces: sum.traces(problem.times).slice(0, problem.onsets.length),
        spectrum: tones.map((tone) => ({ wavenumber: tone.wavenumber, value: entry(tone, 0) })),
        doubt: fixesCounts(problem.scene) ? null : doubtOf(problem, errors, tones),
        steps: discarded + bank.solves,
        warnings: warningsOf(problem, errors, tones),
      }
    }
  }
}

/** Its period holds the first echoes, and a silence after them. */
function firstRule(problem: PulseProblem, leftOut: number): FrequencyRule {
  const { band, timeline, earliest, tolerance } = problem
  const step = (2 * Math.PI) / (Math.max(timeline.duration, timeline.passed) - earliest + silenceOf(problem))
  const { low, high } = band.edges(leftOut)
  const count = Math.ceil((high - low) / step)
  if (count <= LIMITS.pulseFrequencies) return { step, low, high, windows: [], negligible: tolerance / 100 }
  const needs = `the synthesis would need ${count} frequencies, and the limit is ${LIMITS.pulseFrequencies}`
  throw inputError(`${needs}; listen for fewer periods, or send a burst, whose band is narrower`, ['pulse', 'periods'])
}

/** Points among the obstacles, where a wave may stay trapped that the echo hardly shows. */
function sentinelsOf({ timeline: { bounds } }: PulseProblem): Pair[] {
  const shares = Array.from({ length: SENTINELS_ACROSS }, (_, i) => (i + 0.4) / SENTINELS_ACROSS)
  const { left, right, bottom, top } = bounds
  return shares.flatMap((x) => shares.map((y): Pair => [left + x * (right - left), bottom + y * (top - bottom)]))
}

function doubtOf({ scene }: PulseProblem, { truncation, wrap, solves }: SynthesisErrors, tones: SolvedTone[]): Doubt {
  const missed = tones.filter(({ shortfall }) => shortfall).sort((a, b) => modulus(b.drive) - modulus(a.drive))
  const ringing = isCausal(scene)
    ? `the scene rings for longer than ${tones.length} frequencies can follow`
    : 'the echo begins too long before its cause, or rings too long after it'
  return sumOfDoubts([
    { error: truncation, cause: "much of the echo lies at the edge of the pulse's band" },
    { error: wrap, cause: ringing },
    { error: solves, cause: missed.at(0)?.shortfall ?? 'the frequencies could be solved no more closely' },
  ])
}

function warningsOf({ tolerance }: PulseProblem, { filmWrap }: SynthesisErrors, tones: SolvedTone[]): string[] {
  const ofSolves = [...new Set(tones.flatMap(({ warnings }) => warnings))].slice(0, 3)
  if (filmWrap <= FILM_ALLOWANCE * tolerance) return ofSolves
  return [...ofSolves, `Among the obstacles the frames may be off by ${filmWrap.toExponential(1)} of their peak.`]
}
