import { fixesCounts, inexactBoundary } from '@shared/model/problem'
import type { Discretisation } from '@workers/discretisation/scheme'
import type { HelmholtzSystem } from '@workers/methods/system'
import { instabilityRefusal } from '@workers/methods/time-domain/instability'
import { Instability } from '@workers/methods/time-domain/march'
import { sumOfTerms, type ErrorTerm } from '@workers/refinement/error-terms'
import { roundOffOf } from '@workers/refinement/estimate'
import { refine, type Estimate, type Refined, type StoppingRules } from '@workers/refinement/refine'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { refinementOnGrids } from '@workers/solve/grid-methods'
import type { FrameAccumulator } from './frame-accumulator'
import { poseSample } from './frequency-sample'
import { exposeMarch } from './marched-frames'
import { traceDifference } from './marched-traces'
import { Marcher, type MarchedPulse } from './marcher'
import type { PulseContext, PulseProblem, Recording } from './problem'

interface MarchedPass {
  marched: MarchedPulse
  /** The errors that refining does not shrink. */
  floor: ErrorTerm
  rate?: number
  warnings: string[]
}

const STOPPING: StoppingRules = { stalledRatio: 0.5, settlingError: Infinity, retriesConstrained: false }
/** An echo that is above this many tolerances when the record ends leaves its spectrum incomplete. */
const LINGERING = 10
/** A setting that the user fixed is measured against a pass that is free of it, but has an error of its own. */
const PINNED_MARGIN = 1.25
/** Of the tolerance. Every pass interpolates the drive, fades the record and ends the band alike, so none shows that error. */
const SHARED_ERROR = 1 / 20

/** Marches on ever finer grids until two agree. With `mayGiveWay`, throws a SlowMarch where synthesis suits far better. */
export async function march(
  problem: PulseProblem,
  context: PulseContext,
  mayGiveWay: boolean,
  accumulator?: FrameAccumulator,
): Promise<Recording> {
  const marcher = new Marcher(problem, context, mayGiveWay)
  const { pass, estimate, shortfall } = await refineMarch(problem, marcher, context, accumulator)
  const { marched, warnings } = pass
  const errorEstimate = estimate && { error: estimate.error, cause: shortfall ?? estimate.cause }
  if (accumulator) await exposeMarch(problem, marched, accumulator, context)
  const { traces, spectrum, lingering } = marched
  const cutOff = `The echo is still at ${lingering.toExponential(1)} of its peak when marching ends, so its spectrum is blurred; listen for longer, or use synthesis.`
  const isCutOff = lingering > LINGERING * problem.tolerance
  return {
    traces,
    spectrum,
    errorEstimate,
    steps: marcher.steps,
    warnings: isCutOff ? [...warnings, cutOff] : warnings,
  }
}

async function refineMarch(
  problem: PulseProblem,
  marcher: Marcher,
  context: PulseContext,
  accumulator?: FrameAccumulator,
): Promise<Refined<MarchedPass, Estimate>> {
  const { scene, tolerance } = problem
  const posed = poseSample(scene, { wavenumber: marcher.top, gridWavenumber: marcher.strong, tolerance })

  async function marchOn(grids: Discretisation<HelmholtzSystem>, isFirst: boolean): Promise<MarchedPass> {
    const { specs, withExactBoundary, accuracy, rate, warnings = [] } = grids
    // A first pass is only compared with the next, so it keeps frames only for a draft.
    const isDraft = isFirst && !fixesCounts(posed)
    const marched = await marcher.pass(specs[0], accuracy, !isDraft || Boolean(problem.frames?.drafts))
    if (isDraft && problem.frames?.drafts && accumulator) {
      await exposeMarch(problem, marched, accumulator, context)
      await accumulator.play(context)
      accumulator.clear()
    }
    const exact = !isFirst && withExactBoundary && (await marcher.pass(withExactBoundary[0], accuracy, false))
    const floor = sumOfTerms([
      grids.unseenError,
      roundOffOf(posed),
      { error: SHARED_ERROR * tolerance, cause: 'the pulse is sampled no more closely' },
      { error: marched.wrap, cause: "the echo's tail is too long to carry outward" },
      { error: exact ? traceDifference(marched, exact) : 0, cause: `the scene asks for ${inexactBoundary(posed)}` },
    ])
    return { marched, floor, rate, warnings }
  }

  const refinement = await refinementOnGrids(posed, { cache: context.cache, tracker: new ProgressTracker() }, marchOn)
  const margin = refinement.constraint ? PINNED_MARGIN : 1
  return refine(refinement, {
    ...STOPPING,
    tolerance,
    difference: (previous, current) => margin * traceDifference(current.marched, previous.marched),
    estimate({ floor }, _, remaining) {
      const { error, cause } = sumOfTerms([floor, { error: remaining, cause: 'refining stopped improving it' }])
      return { error, cause, floor: floor.error }
    },
  }).catch((error: unknown) => {
    // What was marched before an instability showed may already hold some of it, so no earlier pass is kept.
    throw error instanceof Instability ? instabilityRefusal(posed, error) : error
  })
}
