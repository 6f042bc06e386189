import { inputError } from '../../../src-shared/input-error'
import { LIMITS } from '../../../src-shared/limits'
import type { Tone, ToneTask } from '../../../src-shared/pulse/tone'
import type { Pair } from '../../../src-shared/scene/schema'
import { complexVector, entry, modulus, scaled, times, type Complex } from '../../math/complex'
import { causeOf, totalOf } from '../estimate'
import type { Doubt } from '../method'
import { fixesCounts } from '../scheme'
import { PeriodicSum, type Line } from './periodic-sum'
import { echoPhase, type PulseMeans, type PulseProblem, type Recording } from './problem'
import type { Reel } from './reel'
import { silenceOf, synthesisErrors, type SolvedTone, type SynthesisErrors } from './synthesis-errors'
import { sweepTones } from './tone-sweep'

/** Frequencies share a grid and a tolerance within this fraction of an octave. */
const BAND = 1 / 2
const SOLVE_TOLERANCES = [1e-10, 1e-2]
const MOST_ROUNDS = 12
const SENTINELS_ACROSS = 7
/** Frames are looked at, so they may wrap round by this many tolerances. */
const FILM_ALLOWANCE = 2

/** Which frequencies are solved, and how closely. */
interface Sampling {
  step: number
  /** Of the signal, what may be left out on either side of the band. */
  leftOut: number
  /** Of the solves at the spectrum's peak. */
  tolerance: number
}

/** Sums harmonic solutions at evenly spaced frequencies, and mends whichever part of the error is largest until it is small. */
export async function synthesise(problem: PulseProblem, means: PulseMeans, reel?: Reel): Promise<Recording> {
  const { scene, harmonic, tolerance, timeline, band, source, earliest, film } = problem
  const sentinels = film ? sentinelsOf(problem) : []
  const task: ToneTask = {
    scene: { ...harmonic.scene, wave: scene.wave },
    echoAngle: timeline.echo.angle,
    sentinels,
    window: film?.window,
  }
  const onsets = [...problem.onsets, ...sentinels.map(() => earliest)]
  const weightAt = (wavenumber: number): Complex => times(band.at(wavenumber), source.phase(wavenumber))
  const span = Math.max(timeline.duration, timeline.passed) - earliest + silenceOf(problem)
  let sampling: Sampling = { step: (2 * Math.PI) / span, leftOut: tolerance / 20, tolerance: tolerance / 2 }
  checkCount(wavenumbersOf(problem, sampling).length)

  // Halving the step is exact in floating point, so a wavenumber is its own key.
  const solved = new Map<number, SolvedTone & { line: Line }>()
  let [steps, lastSolves] = [0, Infinity]
  for (let round = 1; ; round++) {
    const missing = wavenumbersOf(problem, sampling).filter((wavenumber) => !solved.has(wavenumber))
    const [{ step }, before] = [sampling, steps]
    const tones = missing.map((wavenumber) => toneOf(problem, sampling, wavenumber))
    await sweepTones(task, tones, means, async ({ wavenumber }, { map, ...reading }) => {
      const weight = weightAt(wavenumber)
      solved.set(wavenumber, {
        ...reading,
        wavenumber,
        level: modulus(weight),
        line: lineOf(problem, wavenumber, weight, reading),
      })
      if (map) reel?.add(wavenumber, scaled(weight, step / Math.PI), map)
      const activity = `${round > 1 ? 'Refining: frequency' : 'Frequency'} ${++steps - before} of ${tones.length}`
      await means.progress((steps - before) / tones.length, activity)
    })

    const all = [...solved.values()].sort((a, b) => a.wavenumber - b.wavenumber)
    const sum = new PeriodicSum(
      all.map(({ line }) => line),
      step,
      onsets,
    )
    const errors = synthesisErrors(problem, sum, all)
    const next = round < MOST_ROUNDS && refined(problem, sampling, errors, lastSolves)
    if (!next) {
      const doubts = doubtsOf(errors, all)
      const traces = sum.traces(problem.times).slice(0, problem.onsets.length)
      return {
        traces: traces.map((trace) => (trace.every(Number.isFinite) ? trace : null)),
        spectrum: all.map((tone) => ({ wavenumber: tone.wavenumber, value: entry(tone, 0) })),
        doubt: fixesCounts(scene) ? null : { error: totalOf(doubts), cause: causeOf(doubts) },
        steps,
        warnings: [...new Set(all.flatMap(({ warnings }) => warnings))]
          .slice(0, 3)
          .concat(filmWarnings(errors, tolerance)),
      }
    }
    if (next.step < step) reel?.scale(next.step / step)
    if (next.tolerance < sampling.tolerance) {
      lastSolves = errors.solves
      solved.clear()
      reel?.clear()
    }
    sampling = next
  }
}

/** The next sampling, or null if this one will do or nothing can better it. */
function refined(
  problem: PulseProblem,
  sampling: Sampling,
  errors: SynthesisErrors,
  lastSolves: number,
): Sampling | null {
  const { tolerance } = problem
  const { truncation, wrap, solves, filmWrap } = errors
  const isMet = truncation + wrap + solves <= tolerance
  if (isMet && filmWrap <= FILM_ALLOWANCE * tolerance) return null
  const fits = (next: Sampling): Sampling | null =>
    wavenumbersOf(problem, next).length <= LIMITS.pulseFrequencies ? next : null
  if (!isMet && truncation > tolerance / 5 && sampling.leftOut > 1e-10)
    return fits({ ...sampling, leftOut: (sampling.leftOut * tolerance) / (20 * truncation) })
  if (!isMet && solves > tolerance / 2 && solves < lastSolves / 2)
    return { ...sampling, tolerance: (sampling.tolerance * tolerance) / (10 * solves) }
  // The solves' errors are noise at every time, so what is below them is not ringing.
  return Math.max(wrap, filmWrap) > Math.max(solves / 2, tolerance / 4)
    ? fits({ ...sampling, step: sampling.step / 2 })
    : null
}

function wavenumbersOf({ band }: PulseProblem, { step, leftOut }: Sampling): number[] {
  const [low, high] = band.edges(leftOut)
  const first = Math.max(1, Math.floor(low / step))
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, i) => (first + i) * step)
}

function checkCount(count: number): void {
  if (count <= LIMITS.pulseFrequencies) return
  const needs = `the synthesis would need ${count} frequencies, and the limit is ${LIMITS.pulseFrequencies}`
  throw inputError(`${needs}; listen for fewer periods, or send a burst, whose band is narrower`, ['pulse', 'periods'])
}

/** A weak frequency may be solved loosely. */
function toneOf({ band, harmonic }: PulseProblem, sampling: Sampling, wavenumber: number): Tone {
  const octaves = Math.max(-1, BAND * Math.ceil(Math.log2(wavenumber / harmonic.wavenumber) / BAND))
  const gridWavenumber = harmonic.wavenumber * 2 ** octaves
  const level = band.levelWithin(octaves > -1 ? gridWavenumber / 2 ** BAND : 0, gridWavenumber)
  const [least, most] = SOLVE_TOLERANCES
  return {
    wavenumber,
    gridWavenumber,
    tolerance: Math.max(least, Math.min(most, sampling.tolerance / Math.sqrt(level))),
  }
}

function lineOf(
  { timeline }: PulseProblem,
  wavenumber: number,
  weight: Complex,
  reading: Pick<SolvedTone, 're' | 'im'>,
): Line {
  const line = { wavenumber, ...complexVector(reading.re.length) }
  reading.re.forEach((_, channel) => {
    const factor = channel === 0 ? times(weight, echoPhase(timeline, wavenumber)) : weight
    ;({ re: line.re[channel], im: line.im[channel] } = times(factor, entry(reading, channel)))
  })
  return line
}

/** Points among the obstacles, where a wave may stay trapped that the echo hardly shows. */
function sentinelsOf({ timeline: { bounds } }: PulseProblem): Pair[] {
  const shares = Array.from({ length: SENTINELS_ACROSS }, (_, i) => (i + 0.4) / SENTINELS_ACROSS)
  const { left, right, bottom, top } = bounds
  return shares.flatMap((x) => shares.map((y): Pair => [left + x * (right - left), bottom + y * (top - bottom)]))
}

function doubtsOf({ truncation, wrap, solves }: SynthesisErrors, tones: SolvedTone[]): Doubt[] {
  const strongest = tones.filter(({ shortfall }) => shortfall).sort((a, b) => b.level - a.level)
  return [
    { error: truncation, cause: "much of the echo lies at the edge of the pulse's band" },
    { error: wrap, cause: `the scene rings for longer than ${tones.length} frequencies can follow` },
    { error: solves, cause: strongest.at(0)?.shortfall ?? 'the frequencies could be solved no more closely' },
  ]
}

function filmWarnings({ filmWrap }: SynthesisErrors, tolerance: number): string[] {
  if (filmWrap <= FILM_ALLOWANCE * tolerance) return []
  return [
    `Among the obstacles the frames may be off by ${filmWrap.toExponential(1)}, and show ringing before the pulse arrives.`,
  ]
}
