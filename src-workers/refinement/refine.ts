import { InputError } from '@shared/input-error'
import { remainingError, richardsonError } from './extrapolation'

/** The method cannot take this problem, though another may. */
export class MethodRefusal extends InputError {
  /** A series of finer grids may yet succeed. */
  finerMayHelp = false
}

/** A way to solve a problem ever more closely. */
export interface Refinement<Pass, Resolution = unknown> {
  /**
   * Each resolution of a series tightens every approximation of the one before, so their difference shows them all.
   * Later series start afresh with more care, and run only if the earlier ones fall short.
   */
  series: Resolution[][]
  /** Null where the resolution is of no use, and is passed over. */
  solveAt(resolution: Resolution, isFirst: boolean): Promise<Pass | null> | Pass | null
  /** The problem allows one pass only, so there is no estimate. */
  isFixed?: boolean
  /** What to blame if the tolerance is missed, when the user's own settings stand in the way. */
  constraint?: string
}

/** When refinement is given up. */
export interface StoppingRules {
  /** A pass or a series has stalled if it leaves more than this share of the error before it. */
  stalledRatio: number
  /** Above this error a stall is not believed: convergence has yet to set in, as near a resonance. */
  settlingError: number
  /** Whether a second series is tried when the user's own settings stand in the way. */
  retriesConstrained: boolean
}

export interface Estimate {
  error: number
  /** The largest part of the error, in words. */
  cause: string
  /** The part that no refinement can remove. */
  floor: number
  /** Something besides the error, such as a probe, asks for another pass. */
  wantsMore?: boolean
  /** The change behind it says nothing of the rate of convergence, as before a resonance has settled. */
  hidesRate?: boolean
}

export interface Comparison<Pass, Estimated extends Estimate> extends StoppingRules {
  tolerance: number
  /** The relative difference of the two passes' observables. */
  difference(previous: Pass, current: Pass): number
  /** `remaining` is the error that the differences so far leave in the current pass. */
  estimate(current: Pass, previous: Pass, remaining: number): Estimated
  /** Whether an estimate knows of something that the best so far missed, and so replaces it even if it is larger. */
  supersedes?(estimate: Estimated, best: Estimated): boolean
  /** Before each pass after the first, with the best error so far. */
  onPass?(error?: number): void
}

export interface Refined<Pass, Estimated> {
  pass: Pass
  /** Null for a refinement that is fixed. */
  estimate: Estimated | null
  /** Why the tolerance was missed, if it was. */
  shortfall?: string
}

/** A method of fixed order gains slowly and, on coarse grids, unevenly; it is given up only if its changes grow by this. */
const RISING = 2

/**
 * Refines until two passes agree to the tolerance, and returns the later one. Their difference is about the earlier
 * one's error, so it bounds the later one's as long as each pass at least halves it. A pass's `rate` is for a method of
 * fixed order: its error over that of the pass before, as theory has it.
 */
export async function refine<Pass extends { rate?: number }, Estimated extends Estimate>(
  refinement: Refinement<Pass>,
  comparison: Comparison<Pass, Estimated>,
): Promise<Refined<Pass, Estimated>> {
  const { tolerance, stalledRatio, settlingError } = comparison
  const { constraint } = refinement
  let best: { pass: Pass; estimate: Estimated } | undefined
  let refusal: InputError | undefined
  const bestError = (): number => best?.estimate.error ?? Infinity
  const isAtFloor = ({ floor, error }: Estimate): boolean => floor > Math.max(tolerance, error / 2)

  /** Gives the only pass of a fixed refinement. */
  async function runSeries(series: unknown[]): Promise<Pass | undefined> {
    let previous: Pass | undefined
    let lastChange = Infinity
    for (const resolution of series) {
      const pass = await refinement.solveAt(resolution, !previous)
      if (!pass) continue
      if (refinement.isFixed) return pass
      if (previous) {
        const { rate } = pass
        const change = comparison.difference(previous, pass)
        const remaining = rate ? richardsonError(change, lastChange, rate) : remainingError(change, lastChange)
        const estimate = comparison.estimate(pass, previous, remaining)
        const isMet = estimate.error <= tolerance
        // At a fixed order the finest pass is the best, even if a coarser one's estimate was luckier.
        const isBest =
          isMet || rate || estimate.error < bestError() || (best && comparison.supersedes?.(estimate, best.estimate))
        if (isBest) best = { pass, estimate }
        const hasStalled = rate
          ? change > RISING * lastChange
          : change > stalledRatio * lastChange && estimate.error < settlingError
        if (isMet ? !estimate.wantsMore : isAtFloor(estimate) || hasStalled) return
        lastChange = estimate.hidesRate ? Infinity : change
      }
      previous = pass
      comparison.onPass?.(best?.estimate.error)
    }
  }

  function isWorthAnotherSeries(errorBefore: number): boolean {
    if (!best) return true
    if (bestError() <= tolerance || isAtFloor(best.estimate)) return false
    if (constraint && !comparison.retriesConstrained) return false
    const hasStalled = bestError() > stalledRatio * errorBefore
    return !hasStalled || (bestError() >= settlingError && !constraint)
  }

  for (const series of refinement.series) {
    const errorBefore = bestError()
    try {
      const only = await runSeries(series)
      if (only) return { pass: only, estimate: null }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      refusal ??= error
      if (!(error instanceof MethodRefusal && error.finerMayHelp)) break
    }
    if (!isWorthAnotherSeries(errorBefore)) break
  }

  if (!best) throw refusal ?? new Error('The solver produced no finite answer.')
  if (bestError() <= tolerance) return best
  const ofSettings = isAtFloor(best.estimate) ? undefined : constraint
  return { ...best, shortfall: refusal?.issues[0].message ?? ofSettings ?? best.estimate.cause }
}
