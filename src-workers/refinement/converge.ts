import type { Method, ProbeReading } from '@shared/results/result'
import { probeReader } from '@workers/fields/probes'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import { causeOf, totalOf } from './error-terms'
import { estimateProbes, isSettled, roundOffOf } from './estimate'
import { observedDifference, type Pass } from './pass'
import { refine, type Estimate, type Refinement, type StoppingRules } from './refine'
import { detuningError, gainOf, isDetuned, magnifiedRoundOff } from './resonance'

export interface Answer extends Pass {
  method: Method
  probes: ProbeReading[]
  errorEstimate: number | null
  /** Why the tolerance was missed, if it was. */
  shortfall?: string
  /** Why the method that was tried first gave way to this one. */
  fallback?: string
  /** It came from reduced models, on grids that a range of frequencies shares. */
  isReduced?: boolean
}

export type HarmonicRefinement<Resolution = unknown> = Refinement<Pass, Resolution> & { method: Method }

interface HarmonicEstimate extends Estimate {
  probes: ProbeReading[]
  /** See `gainOf`. */
  gain: number
}

/** Passes that have settled a resonance agree on its gain to well within this factor. */
const SHARPER = 2
const STOPPING: StoppingRules = { stalledRatio: 0.4, settlingError: 1e-3, retriesConstrained: true }

/** Refines a harmonic solution to the problem's tolerance, and estimates its error and that of each probe. */
export async function converge(
  problem: PreparedProblem,
  refinement: HarmonicRefinement,
  tracker: ProgressTracker,
): Promise<Answer> {
  const { bodies, wavenumber, tolerance, incident } = problem
  const roundOff = roundOffOf(problem)
  // A trapped mode may be resolved to half as many digits as the far field, and to none under the scene's own settings.
  const unseen = refinement.constraint ? 1 : 2 * Math.sqrt(tolerance)
  const readProbes = probeReader(problem.probes, bodies, incident)
  const readings = new WeakMap<Pass, ProbeReading[]>()

  function probesOf(pass: Pass): ProbeReading[] {
    const probes = readings.get(pass) ?? readProbes(pass.field)
    readings.set(pass, probes)
    return probes
  }

  function estimateOf(current: Pass, previous: Pass, remaining: number): HarmonicEstimate {
    const gain = gainOf(current.field)
    const detuned = isDetuned(current.field, previous.field, unseen)
    const floor = [roundOff, magnifiedRoundOff(gain), ...(current.unseenError ? [current.unseenError] : [])]
    const terms = [
      ...floor,
      ...(current.shrinkingError ? [current.shrinkingError] : []),
      ...(detuned ? [detuningError(current.field, current.observables, wavenumber)] : []),
      { error: remaining, cause: remaining < 1e3 * roundOff.error ? roundOff.cause : 'refining stopped improving it' },
      {
        error: current.field.residual,
        cause:
          current.field.iterations > 0
            ? 'the waves between the obstacles did not settle'
            : 'the equations could not be solved more closely',
      },
    ]
    const probes = estimateProbes(probesOf(current), probesOf(previous), current.unseenError, wavenumber, current.rate)
    const wantsMore = !probes.every((probe) => isSettled(probe, tolerance))
    return {
      error: totalOf(terms),
      cause: causeOf(terms),
      floor: totalOf(floor),
      wantsMore,
      hidesRate: detuned,
      probes,
      gain,
    }
  }

  const { pass, estimate, shortfall } = await refine(refinement, {
    ...STOPPING,
    tolerance,
    difference: (previous, current) => observedDifference(previous.observables, current.observables),
    estimate: estimateOf,
    supersedes: ({ gain }, best) => gain > SHARPER * best.gain,
    onPass: (error) => tracker.nextPass(error),
  })
  const probes = estimate?.probes ?? probesOf(pass)
  return { ...pass, method: refinement.method, probes, errorEstimate: estimate && estimate.error, shortfall }
}
