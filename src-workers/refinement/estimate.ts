import { diagonalOf } from '@shared/geometry/bounds'
import { distance, fromPair, norm } from '@shared/geometry/vec'
import { hasIncidentWave, singularPoints } from '@shared/model/excitation'
import { isPlain } from '@shared/model/surfaces'
import type { ProbeReading } from '@shared/results/result'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { contrastOf, wallCondition } from '@workers/waves/wall-condition'
import type { ErrorTerm } from './error-terms'

/** Values at a point settle more slowly than the far field, and may err by this many tolerances. */
const PROBE_ALLOWANCE = 10
export const ROUND_OFF = 2e-14

/** What the scene's own numbers leave uncertain, whatever solves it. */
export function roundOffOf({ excitation, bodies, wavenumber }: PreparedProblem): ErrorTerm {
  const places = [...bodies.map(({ outline }) => outline.chords[0].start), ...singularPoints(excitation).map(fromPair)]
  // Phases are taken at the origin, and lose digits with distance from it.
  const phase = Number.EPSILON * wavenumber * Math.max(0, ...places.map(norm))
  const gaps = bodies.map(({ outline: { pieces }, bounds }) => {
    const widest = Math.max(...pieces.map((piece, i) => distance(piece.at(1), pieces[(i + 1) % pieces.length].at(0))))
    return widest * (wavenumber + 4 / diagonalOf(bounds))
  })
  const gap = Math.max(0, ...gaps)
  const contrast = Math.max(...bodies.map((body) => (isPlain(body) ? contrastOf(wallCondition(body, wavenumber)) : 1)))
  const faintness = contrast >= 0 && hasIncidentWave(excitation) ? Math.min(1, ROUND_OFF / contrast) : ROUND_OFF
  if (faintness > 1e-10)
    return {
      error: faintness + phase + gap,
      cause: 'the obstacles are so like the fluid that their echo is lost in round-off',
    }
  const cause = gap > 1e3 * (ROUND_OFF + phase) ? 'an outline does not close exactly' : 'round-off allows no better'
  return { error: faintness + phase + gap, cause }
}

export function estimateProbes(
  probes: ProbeReading[],
  previous: ProbeReading[],
  unseenError: ErrorTerm | undefined,
  wavenumber: number,
  rate = 0,
): ProbeReading[] {
  const tail = Math.max(1, rate / (1 - rate))
  return probes.map((probe, i) => {
    const now = probe.scattered
    const then = previous[i].scattered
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
