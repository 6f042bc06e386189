import { norm } from '../../src-shared/geometry/vec'
import { InputError } from '../../src-shared/input-error'
import { farFieldDifference, type FarField, type Method, type ProbeReading } from '../../src-shared/result'
import { evenAngles, farFieldAt, quadratureAngles } from '../fields/far-field'
import { probeReader } from '../fields/probes'
import type { Pass, Refinement } from './method'
import type { ScatteringProblem } from './problem'
import type { Tracker } from './tracker'

interface Measured extends Pass {
  /** At enough angles to integrate over. */
  farField: FarField
  probes: ProbeReading[]
}

export interface Answer extends Measured {
  method: Method
  errorEstimate: number | null
  /** Why the tolerance was missed, if it was. */
  shortfall?: string
}

interface Estimated extends Measured {
  errorEstimate: number
  /** The largest part of the estimate, in words. */
  cause: string
}

/** Values at a point settle more slowly than the far field, and may err by this many tolerances. */
const PROBE_ALLOWANCE = 10
const ROUND_OFF = 2e-14
/** A series whose differences shrink by less than this is given up for the next. */
const STALLED = 0.4

/**
 * Refines until two passes agree to the tolerance, and returns the later one. Their difference is about the earlier
 * one's error, so it bounds the later one's as long as each pass at least halves it.
 */
export async function converge(problem: ScatteringProblem, refinement: Refinement, tracker: Tracker): Promise<Answer> {
  const { scene, bodies, wavenumber, tolerance, incident } = problem
  const { method } = refinement
  const angles = evenAngles(quadratureAngles(bodies, wavenumber))
  const readProbes = probeReader(scene.probes ?? [], bodies, incident)
  // Phases are taken at the origin, and lose digits with distance from it.
  const roundOff = bodies.reduce(
    (most, { outline }) => Math.max(most, Number.EPSILON * wavenumber * norm(outline.chords[0].start)),
    ROUND_OFF,
  )
  let best: Estimated | undefined
  let refusal: InputError | undefined

  for (const series of refinement.series) {
    const before = best?.errorEstimate ?? Infinity
    let previous: Measured | undefined
    let lastChange = Infinity
    try {
      for await (const pass of series) {
        tracker.enter('fields')
        const current = { ...pass, farField: farFieldAt(pass.field, angles), probes: readProbes(pass.field) }
        if (refinement.isFixed) return { ...current, method, errorEstimate: null }
        if (previous) {
          const change = farFieldDifference(previous.farField, current.farField)
          const estimated = estimate(current, previous, change, change / lastChange, roundOff)
          const isMet = estimated.errorEstimate <= tolerance
          if (isMet || estimated.errorEstimate < (best?.errorEstimate ?? Infinity)) best = estimated
          if (isMet ? estimated.probes.every((probe) => isSettled(probe, tolerance)) : change > STALLED * lastChange)
            break
          lastChange = change
        }
        previous = current
        tracker.nextPass(best?.errorEstimate)
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      refusal ??= error
    }
    if (best && best.errorEstimate <= tolerance) return { ...best, method }
    const isHopeless = best && (best.errorEstimate > STALLED * before || best.cause === best.doubt?.cause)
    if (isHopeless) break
  }
  if (!best) throw refusal ?? new Error('The solver produced no finite answer.')
  return { ...best, method, shortfall: refusal?.problems[0].message ?? refinement.constraint ?? best.cause }
}

function estimate(current: Measured, previous: Measured, change: number, rate: number, roundOff: number): Estimated {
  // If changes shrink slowly, those still to come add up to more than the last one.
  const remaining = change * Math.max(1, Math.min(rate, 0.9) / (1 - Math.min(rate, 0.9)))
  const parts = [
    {
      error: remaining,
      cause: change < 1e4 * roundOff ? 'round-off allows no better' : 'finer grids stopped improving it',
    },
    { error: current.field.residual, cause: 'the waves between the obstacles did not settle' },
    { error: roundOff, cause: 'round-off allows no better' },
    ...(current.doubt ? [current.doubt] : []),
  ].sort((a, b) => b.error - a.error)
  const probes = current.probes.map((probe, i) => {
    const [now, then] = [probe.scattered, previous.probes[i].scattered]
    return { ...probe, errorEstimate: now && then && Math.hypot(now[0] - then[0], now[1] - then[1]) }
  })
  return { ...current, probes, errorEstimate: parts.reduce((sum, { error }) => sum + error, 0), cause: parts[0].cause }
}

export function isSettled({ scattered, total, errorEstimate }: ProbeReading, tolerance: number): boolean {
  const size = Math.max(...[scattered, total].map((value) => (value ? Math.hypot(...value) : 0)))
  return errorEstimate === null || errorEstimate <= PROBE_ALLOWANCE * tolerance * size
}
