import { InputError } from '@shared/input-error'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { Instability } from '@workers/methods/time-domain/march'
import { remainingError, richardsonError, roundOffOf, sumOfTerms } from '@workers/refinement/estimate'
import { schemeOf } from '@workers/solve/finite-difference-method'
import type { ErrorTerm } from '@workers/refinement/pass'
import { fixesCounts, pinnedBoundary, refusalOf, type Discretisation } from '@workers/discretisation/scheme'
import { instabilityRefusal } from '@workers/solve/time-domain-method'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { exposeMarch } from './marched-frames'
import { traceDifference } from './marched-traces'
import { Marcher, type MarchedPulse } from './marcher'
import type { PulseContext, PulseProblem, Recording } from './problem'
import type { FrameAccumulator } from './frame-accumulator'
import { poseSample } from './frequency-sample'

interface Estimated {
  marched: MarchedPulse
  unseenError: ErrorTerm | null
  warnings: string[]
}

/** An echo that is above this many tolerances when the record ends leaves its spectrum incomplete. */
const LINGERING = 10
/** What a scene pins is measured against a pass that is free of it, but has an error of its own. */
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
  const { marched, unseenError, warnings } = await refine(problem, marcher, context)
  if (accumulator) await exposeMarch(problem, marched, accumulator, context)
  const { traces, spectrum, lingering } = marched
  const cutOff = `The echo is still at ${lingering.toExponential(1)} of its peak when marching ends, so its spectrum is blurred; listen for longer, or use synthesis.`
  const isCutOff = lingering > LINGERING * problem.tolerance
  return { traces, spectrum, unseenError, steps: marcher.steps, warnings: isCutOff ? [...warnings, cutOff] : warnings }
}

async function refine(problem: PulseProblem, marcher: Marcher, { cache }: PulseContext): Promise<Estimated> {
  const { scene, tolerance } = problem
  const posed = poseSample(scene, { wavenumber: marcher.top, gridWavenumber: marcher.strong, tolerance })
  const { series, constraint } = await schemeOf(posed, cache, new ProgressTracker())
  cache.startSolve()
  let best: (Estimated & { unseenError: ErrorTerm }) | undefined
  let refusal: InputError | undefined

  for (const batches of series) {
    const before = best?.unseenError.error ?? Infinity
    let previous: MarchedPulse | undefined
    let lastChange = Infinity
    try {
      for (const { specs, control, accuracy, rate, unseenError: ofScheme, warnings = [] } of inTurn(batches)) {
        const marched = await marcher.pass(specs[0], accuracy, previous !== undefined || fixesCounts(scene))
        if (fixesCounts(scene)) return { marched, unseenError: null, warnings }
        if (previous) {
          const change = traceDifference(marched, previous)
          const remaining = rate
            ? richardsonError(change, lastChange, rate)
            : remainingError(constraint ? PINNED_MARGIN * change : change, lastChange)
          const ofBoundary = control ? traceDifference(marched, await marcher.pass(control[0], accuracy, false)) : 0
          const lasting = sumOfTerms([
            ofScheme,
            roundOffOf(posed),
            { error: SHARED_ERROR * tolerance, cause: 'the pulse is sampled no more closely' },
            { error: marched.wrap, cause: "the echo's tail is too long to carry outward" },
            { error: ofBoundary, cause: `the scene asks for ${pinnedBoundary(scene)}` },
          ])
          const unseenError = sumOfTerms([
            lasting,
            { error: remaining, cause: constraint ?? 'refining stopped improving it' },
          ])
          if (rate || unseenError.error < (best?.unseenError.error ?? Infinity))
            best = { marched, unseenError, warnings }
          if (best && (unseenError.error <= tolerance || lasting.error > Math.max(tolerance, remaining))) return best
          if (change > (rate ? 2 : 0.5) * lastChange) break
          lastChange = change
        }
        previous = { ...marched, snapshots: [] }
      }
    } catch (error) {
      // What was marched before an instability showed may already hold some of it.
      if (error instanceof Instability) throw instabilityRefusal(scene, error)
      refusal = error instanceof GridFailure ? refusalOf(scene, error) : error instanceof InputError ? error : undefined
      if (!refusal) throw error
      if (!(error instanceof GridFailure && error.finerMayHelp)) break
    }
    if (best && (constraint || best.unseenError.error > before / 2)) break
  }
  if (!best) throw refusal ?? new Error('Marching produced no finite answer.')
  return { ...best, unseenError: { ...best.unseenError, cause: refusal?.issues[0].message ?? best.unseenError.cause } }
}

function* inTurn(batches: Iterable<Discretisation[]>): Generator<Discretisation> {
  for (const batch of batches) yield* batch
}
