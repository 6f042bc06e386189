import { diagonalOf } from '@shared/geometry/bounds'
import { distance, fromPair, norm } from '@shared/geometry/vec'
import type { ProbeReading } from '@shared/results/result'
import { sourcePoints } from '@shared/document/quantities'
import { contrastOf, wallCondition } from '@workers/waves/wall-condition'
import type { ErrorTerm } from './pass'
import type { PreparedProblem } from '@workers/problem/prepare'

/** Values at a point settle more slowly than the far field, and may err by this many tolerances. */
const PROBE_ALLOWANCE = 10
export const ROUND_OFF = 2e-14
const SLOWEST_RATE = 0.9

/** What the scene's own numbers leave uncertain, whatever solves it. */
export function roundOffOf({ scene: { source, obstacles }, bodies, wavenumber }: PreparedProblem): ErrorTerm {
  const places = [...bodies.map(({ outline }) => outline.chords[0].start), ...sourcePoints(source).map(fromPair)]
  // Phases are taken at the origin, and lose digits with distance from it.
  const phase = Number.EPSILON * wavenumber * Math.max(0, ...places.map(norm))
  const gaps = bodies.map(({ outline: { pieces }, bounds }) => {
    const widest = Math.max(...pieces.map((piece, i) => distance(piece.at(1), pieces[(i + 1) % pieces.length].at(0))))
    return widest * (wavenumber + 4 / diagonalOf(bounds))
  })
  const gap = Math.max(0, ...gaps)
  const contrast = Math.max(...obstacles.map(({ surface }) => contrastOf(wallCondition(surface, wavenumber))))
  const faintness = contrast >= 0 && source.type !== 'enclosed' ? Math.min(1, ROUND_OFF / contrast) : ROUND_OFF
  if (faintness > 1e-10)
    return {
      error: faintness + phase + gap,
      cause: 'the obstacles are so like the fluid that their echo is lost in round-off',
    }
  const cause = gap > 1e3 * (ROUND_OFF + phase) ? 'an outline does not close exactly' : 'round-off allows no better'
  return { error: faintness + phase + gap, cause }
}

/** The error left after a change between passes. If changes shrink slowly, those to come add up to more than the last. */
export function remainingError(change: number, lastChange: number): number {
  const rate = Math.min(change / lastChange || 0, SLOWEST_RATE)
  return change * Math.max(1, rate / (1 - rate))
}

/**
 * Richardson's estimate of the error left, where each pass should shrink it by `rate`, with a quarter to spare. A slower
 * rate is believed and a faster one is not. Until a third pass shows any, the slowest is assumed.
 */
export function richardsonError(change: number, lastChange: number, rate: number): number {
  const isRateSeen = lastChange < Infinity
  const slowest = isRateSeen ? Math.max(rate, Math.min(change / lastChange || 0, SLOWEST_RATE)) : SLOWEST_RATE
  return (1.25 * Math.max(change, isRateSeen ? rate * lastChange : 0) * slowest) / (1 - slowest)
}

export const totalOf = (terms: ErrorTerm[]): number => terms.reduce((sum, { error }) => sum + error, 0)
export const causeOf = (terms: ErrorTerm[]): string =>
  terms.reduce((most, unseenError) => (unseenError.error > most.error ? unseenError : most)).cause

export const sumOfTerms = (terms: ErrorTerm[]): ErrorTerm => ({
  error: totalOf(terms),
  cause: causeOf(terms),
  atProbes: terms.reduce((sum, { atProbes = 0 }) => sum + atProbes, 0),
})

export function estimateProbes(
  probes: ProbeReading[],
  previous: ProbeReading[],
  unseenError: ErrorTerm | undefined,
  wavenumber: number,
  rate = 0,
): ProbeReading[] {
  const tail = Math.max(1, rate / (1 - rate))
  return probes.map((probe, i) => {
    const [now, then] = [probe.scattered, previous[i].scattered]
    const unseen =
      (unseenError?.atProbes ?? 0) +
      sizeOf(probe) * (ROUND_OFF + Number.EPSILON * wavenumber * Math.hypot(...probe.position))
    return { ...probe, errorEstimate: now && then && tail * Math.hypot(now[0] - then[0], now[1] - then[1]) + unseen }
  })
}

const sizeOf = ({ scattered, total }: ProbeReading): number =>
  Math.max(...[scattered, total].map((value) => (value ? Math.hypot(...value) : 0)))

export function isSettled(probe: ProbeReading, tolerance: number): boolean {
  return probe.errorEstimate === null || probe.errorEstimate <= PROBE_ALLOWANCE * tolerance * sizeOf(probe)
}
