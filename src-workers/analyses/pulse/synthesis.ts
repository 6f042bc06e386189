import { withWavenumber } from '@shared/document/quantities'
import type { Pair } from '@shared/document/schema'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { fixesCounts } from '@shared/model/problem'
import { modelWarnings } from '@shared/model/warnings'
import { entry, modulus } from '@workers/math/complex'
import { sumOfTerms, type ErrorTerm } from '@workers/refinement/error-terms'
import { bareTraces } from './bare-pulse'
import { acausality } from './causality'
import type { FrameAccumulator } from './frame-accumulator'
import { weightsOf, type FrequencyRule } from './frequency-rule'
import { PeriodicSum } from './periodic-sum'
import type { PulseContext, PulseProblem, Recording } from './problem'
import { followRinging, silenceOf } from './ringing'
import { SampleStore, type SolvedSample } from './sample-store'
import { incidentTerms } from './source'
import { synthesisErrors, type SynthesisErrors } from './synthesis-errors'

/** A draft of the frames leaves out this share of the signal, at the high frequencies that cost the most. */
const DRAFT_LEFT_OUT = 0.05
/** A porous model's range is held against the band that has all but this share of the signal on each side. */
const OUT_OF_RANGE = 0.02
const MOST_ROUNDS = 30
const WATCH_POINTS_ACROSS = 7
/** Frames are only looked at, so they may wrap round by this many tolerances. */
const FILM_ALLOWANCE = 2
/** Of the signal: the least that is worth leaving out of the band, beside its own cut ends. */
const LEAST_LEFT_OUT = 1e-10

/** Sums harmonic solutions over the pulse's band, and mends whichever part of the error is too large until none is. */
export async function synthesise(
  problem: PulseProblem,
  context: PulseContext,
  accumulator?: FrameAccumulator,
): Promise<Recording> {
  const { tolerance, band, earliest } = problem
  const watchPoints = accumulator ? watchPointsOf(problem) : []
  const onsets = [...problem.onsets, ...watchPoints.map(() => earliest)]
  let leftOut = tolerance / 20
  let rule = firstRule(problem, leftOut)
  let store = new SampleStore(problem, watchPoints, tolerance / 2, accumulator)
  let discarded = 0
  let lastSolves = Infinity

  for (let round = 1; ; round++) {
    const weights = weightsOf(rule)
    if (round === 1 && problem.frames?.drafts) {
      const { high } = band.edges(DRAFT_LEFT_OUT)
      await store.weigh(new Map([...weights].filter(([wavenumber]) => wavenumber <= high)), context, 'Draft: frequency')
      await accumulator?.play(context)
    }
    await store.weigh(weights, context, round > 1 ? 'Refining: frequency' : 'Frequency')
    const samples = [...weights.keys()].map((wavenumber) => store.at(wavenumber))
    const sum = new PeriodicSum(weights, (wavenumber) => store.at(wavenumber).spectrum, onsets)
    const errors = synthesisErrors(problem, rule, sum, samples)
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
      ;[discarded, lastSolves] = [discarded + store.solves, solves]
      store = new SampleStore(problem, watchPoints, (store.tolerance * tolerance) / (10 * solves), accumulator)
    } else {
      return {
        traces: sum.traces(problem.times).slice(0, problem.onsets.length),
        incidents:
          incidentTerms(problem.model, problem.timeline) || problem.model.probes.length === 0
            ? undefined
            : bareTraces(problem),
        spectrum: samples.map((sample) => ({ wavenumber: sample.wavenumber, value: entry(sample, 0) })),
        errorEstimate: fixesCounts(problem.harmonic) ? null : errorEstimateOf(problem, errors, samples),
        steps: discarded + store.solves,
        warnings: warningsOf(problem, errors, samples),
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
function watchPointsOf({ timeline: { bounds } }: PulseProblem): Pair[] {
  const shares = Array.from({ length: WATCH_POINTS_ACROSS }, (_, i) => (i + 0.4) / WATCH_POINTS_ACROSS)
  const { left, right, bottom, top } = bounds
  return shares.flatMap((x) => shares.map((y): Pair => [left + x * (right - left), bottom + y * (top - bottom)]))
}

function errorEstimateOf(
  { scene }: PulseProblem,
  { truncation, wrap, solves }: SynthesisErrors,
  samples: SolvedSample[],
): ErrorTerm {
  const missed = samples.filter(({ shortfall }) => shortfall).sort((a, b) => modulus(b.drive) - modulus(a.drive))
  const ringing =
    acausality(scene) === null
      ? `the scene rings for longer than ${samples.length} frequencies can follow`
      : 'the echo begins too long before its cause, or rings too long after it'
  return sumOfTerms([
    { error: truncation, cause: "much of the echo lies at the edge of the pulse's band" },
    { error: wrap, cause: ringing },
    { error: solves, cause: missed.at(0)?.shortfall ?? 'the frequencies could be solved no more closely' },
  ])
}

function warningsOf(
  { scene, band, tolerance }: PulseProblem,
  { filmWrap }: SynthesisErrors,
  samples: SolvedSample[],
): string[] {
  const { low, high } = band.edges(OUT_OF_RANGE)
  const ofModels = [Math.max(low, samples[0].wavenumber), high].flatMap((wavenumber) =>
    modelWarnings({ ...scene, wave: withWavenumber(scene.wave, wavenumber) }),
  )
  const ofSolves = [
    ...[acausality(scene) ?? []].flat(),
    ...[...new Set([...ofModels, ...samples.flatMap(({ warnings }) => warnings)])].slice(0, 3),
  ]
  if (filmWrap <= FILM_ALLOWANCE * tolerance) return ofSolves
  return [...ofSolves, `Among the obstacles the frames may be off by ${filmWrap.toExponential(1)} of their peak.`]
}
