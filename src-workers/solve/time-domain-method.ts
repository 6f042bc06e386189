import type { Scene } from '../../src-shared/scene/schema'
import { Instability } from '../time-domain/march'
import { withBoundaryShare } from './control'
import { sumOfDoubts } from './estimate'
import { schemeOf } from './finite-difference-method'
import { marchedPass } from './marched-pass'
import { MethodRefusal, type Pass, type Refinement } from './method'
import type { ScatteringProblem } from './problem'
import { fixesCounts, refusingBadGrids, type Discretisation } from './scheme'
import type { Tracker } from './tracker'
import type { Workshop } from './workshop'

/** Marches one soft or hard obstacle to its harmonic state, on the grids that its scheme lays out. */
export async function timeDomainMethod(
  problem: ScatteringProblem,
  workshop: Workshop,
  tracker: Tracker,
): Promise<Refinement> {
  const { scene } = problem
  function passOf({ blueprints, control, accuracy, doubt, rate, warnings }: Discretisation): Pass {
    const own = marchedPass(problem, blueprints[0], accuracy, tracker)
    const free = control && marchedPass(problem, control[0], accuracy, tracker).field
    const ofScheme = free ? withBoundaryShare(problem, doubt, own.field, free) : doubt
    return { ...own, rate, warnings, doubt: sumOfDoubts([ofScheme, own.doubt]) }
  }

  let refusal: MethodRefusal | undefined
  function* passes(batches: Iterable<Discretisation[]>): Generator<Pass> {
    if (refusal) throw refusal
    try {
      for (const batch of batches) for (const discretisation of batch) yield passOf(discretisation)
    } catch (error) {
      if (error instanceof Instability) refusal = instabilityRefusal(scene, error)
      if (error instanceof MethodRefusal) refusal = error
      throw refusal ?? error
    }
  }

  const { series, constraint } = await schemeOf(problem, workshop, tracker)
  workshop.startSolve()
  return {
    method: 'time-domain',
    series: refusingBadGrids(scene, series.map(passes)),
    isFixed: fixesCounts(scene),
    constraint,
  }
}

/** The step is always a stable one, so what is left to blame is a scheme or a boundary that can give energy. */
export function instabilityRefusal({ solver }: Scene, { message }: Instability): MethodRefusal {
  const causes = [
    solver?.scheme === 'central' &&
      'central differences on a skew or uneven grid can have a growing mode, which no step cures; use the patch scheme',
    solver?.boundary?.type === 'johnsen-lynch' &&
      "Johnsen and Lynch's boundary can feed waves that run along it; use a larger circle, or the exact boundary",
  ].filter(Boolean)
  const advice = causes.join('. Or else ') || 'set more steps in a period, or solve by finite differences'
  return new MethodRefusal([{ path: ['solver'], message: `marching became unstable, and ${message}: ${advice}` }])
}
