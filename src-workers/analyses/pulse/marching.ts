import { InputError } from '@shared/input-error'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { Instability } from '@workers/methods/time-domain/march'
import { remainingError, richardsonError, roundOffOf, sumOfDoubts } from '@workers/refinement/estimate'
import { schemeOf } from '@workers/solve/finite-difference-method'
import type { Doubt } from '@workers/refinement/pass'
import { fixesCounts, pinnedBoundary, refusalOf, type Discretisation } from '@workers/discretisation/scheme'
import { instabilityRefusal } from '@workers/solve/time-domain-method'
import { Tracker } from '@workers/runtime/progress-tracker'
import { exposeMarch } from './marched-frames'
import { traceDifference } from './marched-traces'
import { Marcher, type MarchedPulse } from './marcher'
import type { PulseMeans, PulseProblem, Recording } from './problem'
import type { Reel } from './frame-accumulator'
import { poseTone } from './frequency-sample'

interface Estimated {
  marched: MarchedPulse
  doubt: Doubt | null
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
  means: PulseMeans,
  mayGiveWay: boolean,
  reel?: Reel,
): Promise<Recording> {
  const marcher = new Marcher(problem, means, mayGiveWay)
  const { marched, doubt, warnings } = await refine(problem, marcher, means)
  if (reel) await exposeMarch(problem, marched, reel, means)
  const { traces, spectrum, lingering } = marched
  const cutOff = `The echo is still at ${lingering.toExponential(1)} of its peak when marching ends, so its spectrum is blurred; listen for longer, or use synthesis.`
  const isCutOff = lingering > LINGERING * problem.tolerance
  return { traces, spectrum, doubt, steps: marcher.steps, warnings: isCutOff ? [...warnings, cutOff] : warnings }
}

async function refine(problem: PulseProblem, marcher: Marcher, { workshop }: PulseMeans): Promise<Estimated> {
  const { scene, tolerance } = problem
  const posed = poseTone(scene, { wavenumber: marcher.top, gridWavenumber: marcher.strong, tolerance })
  const { series, constraint } = await schemeOf(posed, workshop, new Tracker())
  workshop.startSolve()
  let best: (Estimated & { doubt: Doubt }) | undefined
  let refusal: InputError | undefined

  for (const batches of series) {
    const before = best?.doubt.error ?? Infinity
    let previous: MarchedPulse | undefined
    let lastChange = Infinity
    try {
      for (const { blueprints, control, accuracy, rate, doubt: ofScheme, warnings = [] } of inTurn(batches)) {
        const marched = await marcher.pass(blueprints[0], accuracy, previous !== undefined || fixesCounts(scene))
        if (fixesCounts(scene)) return { marched, doubt: null, warnings }
        if (previous) {
          const change = traceDifference(marched, previous)
          const remaining = rate
            ? richardsonError(change, lastChange, rate)
            : remainingError(constraint ? PINNED_MARGIN * change : change, lastChange)
          const ofBoundary = control ? traceDifference(marched, await marcher.pass(control[0], accuracy, false)) : 0
          const lasting = sumOfDoubts([
            ofScheme,
            roundOffOf(posed),
            { error: SHARED_ERROR * tolerance, cause: 'the pulse is sampled no more closely' },
            { error: marched.wrap, cause: "the echo's tail is too long to carry outward" },
            { error: ofBoundary, cause: `the scene asks for ${pinnedBoundary(scene)}` },
          ])
          const doubt = sumOfDoubts([
            lasting,
            { error: remaining, cause: constraint ?? 'refining stopped improving it' },
          ])
          if (rate || doubt.error < (best?.doubt.error ?? Infinity)) best = { marched, doubt, warnings }
          if (best && (doubt.error <= tolerance || lasting.error > Math.max(tolerance, remaining))) return best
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
    if (best && (constraint || best.doubt.error > before / 2)) break
  }
  if (!best) throw refusal ?? new Error('Marching produced no finite answer.')
  return { ...best, doubt: { ...best.doubt, cause: refusal?.problems[0].message ?? best.doubt.cause } }
}

function* inTurn(batches: Iterable<Discretisation[]>): Generator<Discretisation> {
  for (const batch of batches) yield* batch
}
