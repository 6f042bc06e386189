import { InputError } from '@shared/input-error'
import { farFieldDifference, type FarField, type Method, type ProbeReading } from '@shared/results/result'
import { evenAngles, farFieldAt, quadratureAngles } from '@workers/fields/far-field'
import { probeReader } from '@workers/fields/probes'
import { causeOf, estimateProbes, isSettled, remainingError, richardsonError, roundOffOf, totalOf } from './estimate'
import type { Pass, Refinement } from './pass'
import type { PreparedProblem } from '@workers/problem/prepare'
import { detuningError, gainOf, isDetuned, magnifiedRoundOff } from './resonance'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'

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
  /** Why the method that was tried first gave way to this one. */
  fallback?: string
}

interface Estimated extends Measured {
  errorEstimate: number
  /** The largest part of the estimate, in words. */
  cause: string
  /** What no refinement can remove is over the tolerance, and is most of the estimate. */
  isAtFloor: boolean
  /** See `gainOf`. */
  gain: number
  /** See `isDetuned`. */
  detuned: boolean
}

/** Refinement that shrinks the error by less than this is given up. */
const STALLED = 0.4
/** Above this, convergence has yet to set in, as near a resonance. */
const SETTLING = 1e-3
/** A method of fixed order gains slowly and, on coarse grids, unevenly; it is given up only when it clearly loses. */
const RISING = 2
/** Passes that have settled a resonance agree on its gain to well within this factor. */
const SHARPER = 2

/**
 * Refines until two passes agree to the tolerance, and returns the later one. Their difference is about the earlier
 * one's error, so it bounds the later one's as long as each pass at least halves it.
 */
export async function converge(
  problem: PreparedProblem,
  refinement: Refinement,
  tracker: ProgressTracker,
): Promise<Answer> {
  const { scene, bodies, wavenumber, tolerance, incident } = problem
  const { method } = refinement
  const angles = evenAngles(quadratureAngles(bodies, wavenumber))
  const readProbes = probeReader(scene.probes ?? [], bodies, incident)
  const roundOff = roundOffOf(problem)
  // A trapped mode may be resolved to half as many digits as the far field, and to none under the scene's own settings.
  const unseen = refinement.constraint ? 1 : 2 * Math.sqrt(tolerance)

  function estimate(current: Measured, previous: Measured, remaining: number): Estimated {
    const gain = gainOf(current.field)
    const detuned = isDetuned(current.field, previous.field, unseen)
    const lasting = [roundOff, magnifiedRoundOff(gain), ...(current.unseenError ? [current.unseenError] : [])]
    const parts = [
      ...lasting,
      ...(current.shrinkingError ? [current.shrinkingError] : []),
      ...(detuned ? [detuningError(current.field, current.farField, wavenumber)] : []),
      { error: remaining, cause: remaining < 1e3 * roundOff.error ? roundOff.cause : 'refining stopped improving it' },
      { error: current.field.residual, cause: 'the waves between the obstacles did not settle' },
    ]
    return {
      ...current,
      probes: estimateProbes(current.probes, previous.probes, current.unseenError, wavenumber, current.rate),
      errorEstimate: totalOf(parts),
      cause: causeOf(parts),
      gain,
      detuned,
      isAtFloor: totalOf(lasting) > Math.max(tolerance, totalOf(parts) / 2),
    }
  }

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
          const { rate } = current
          const remaining = rate ? richardsonError(change, lastChange, rate) : remainingError(change, lastChange)
          const estimated = estimate(current, previous, remaining)
          const isMet = estimated.errorEstimate <= tolerance
          // At a fixed order the finest pass is the best, even if a coarser one's estimate was luckier.
          // So is one that has found a resonance, of which the earlier estimates knew nothing.
          const isSharper = estimated.gain > SHARPER * (best?.gain ?? 0)
          if (isMet || rate || isSharper || estimated.errorEstimate < (best?.errorEstimate ?? Infinity))
            best = estimated
          if (isMet && estimated.probes.every((probe) => isSettled(probe, tolerance))) break
          const hasStalled =
            change > (rate ? RISING : STALLED) * lastChange && (rate || estimated.errorEstimate < SETTLING)
          if (!isMet && (estimated.isAtFloor || hasStalled)) break
          // Changes say nothing of the rate until a resonance has settled.
          lastChange = estimated.detuned ? Infinity : change
        }
        previous = current
        tracker.nextPass(best?.errorEstimate)
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      refusal ??= error
    }
    if (best && best.errorEstimate <= tolerance) return { ...best, method }
    if (
      best &&
      (best.isAtFloor ||
        (best.errorEstimate > STALLED * before && (best.errorEstimate < SETTLING || refinement.constraint)))
    )
      break
  }
  if (!best) throw refusal ?? new Error('The solver produced no finite answer.')
  return {
    ...best,
    method,
    shortfall: refusal?.issues[0].message ?? (best.isAtFloor ? undefined : refinement.constraint) ?? best.cause,
  }
}
