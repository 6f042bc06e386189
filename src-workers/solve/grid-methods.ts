import { fixesCounts } from '@shared/model/problem'
import { asRefusal, type Discretisation, type Scheme } from '@workers/discretisation/scheme'
import { patchScheme } from '@workers/methods/patch/scheme'
import type { HelmholtzSystem } from '@workers/methods/system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { HarmonicRefinement } from '@workers/refinement/converge'
import type { Pass } from '@workers/refinement/pass'
import type { Refinement } from '@workers/refinement/refine'
import { gainOf, magnifiedTruncation, tighteningFor } from '@workers/refinement/resonance'
import { chooseBoxes } from './box-choice'
import { solveAt, type SolveContext } from './solve-at'

/** The central scheme is loaded only when asked for. */
export async function schemeOf(
  problem: PreparedProblem,
  { cache, tracker }: SolveContext,
): Promise<Scheme<HelmholtzSystem>> {
  const isCentral = problem.settings.scheme === 'central'
  const scheme = isCentral ? (await import('@workers/methods/central/scheme')).centralScheme : patchScheme
  cache.startSolve()
  return scheme(problem, cache, tracker)
}

/** Refines on the grids of the problem's scheme, with any way of solving on them. */
export async function refinementOnGrids<Solved extends { tightening?: number; rate?: number }>(
  problem: PreparedProblem,
  context: SolveContext,
  solveOn: (discretisation: Discretisation<HelmholtzSystem>, isFirst: boolean) => Promise<Solved>,
): Promise<Refinement<Solved>> {
  const { series, constraint, discretise } = await schemeOf(problem, context)
  let tightening = 1
  return {
    series,
    constraint,
    isFixed: fixesCounts(problem),
    async solveAt(resolution, isFirst) {
      try {
        const discretisation = discretise(resolution, isFirst, tightening)
        const solved = discretisation && (await solveOn(discretisation, isFirst))
        tightening = Math.max(tightening, solved?.tightening ?? 1)
        return solved
      } catch (error) {
        throw asRefusal(problem, error)
      }
    },
  }
}

/** A pass with what a resonance adds to its error. That costs a further solve, so it is found only where it is used. */
async function factoredPass(
  problem: PreparedProblem,
  grids: Discretisation<HelmholtzSystem>,
  context: SolveContext,
): Promise<Pass> {
  const pass = await solveAt(problem, grids, context)
  // A pass that another is sure to follow cannot be the answer, and a fixed grid's has no estimate.
  if (grids.following || fixesCounts(problem)) return pass
  const gain = gainOf(pass.field)
  const shrinkingError = magnifiedTruncation(gain, grids.accuracy, pass.couplingResidual ?? 0)
  return { ...pass, shrinkingError, tightening: tighteningFor(gain) }
}

export async function finiteDifferenceMethod(
  problem: PreparedProblem,
  context: SolveContext,
): Promise<HarmonicRefinement> {
  const boxes = await chooseBoxes(problem)
  if (boxes) return boxes.method(context)
  const refinement = await refinementOnGrids(problem, context, (grids) => factoredPass(problem, grids, context))
  return { ...refinement, method: 'finite-difference' }
}

/**
 * Marches one soft or hard obstacle to its harmonic state. No march can tell that a resonance is still filling, if it
 * fills slowly enough. So each grid is factored too, which costs far less, and the march is held against that.
 */
export async function timeDomainMethod(problem: PreparedProblem, context: SolveContext): Promise<HarmonicRefinement> {
  const { marchedPass } = await import('@workers/methods/time-domain/marched-pass')
  const refinement = await refinementOnGrids(problem, context, async (grids) => {
    const factored = await factoredPass(problem, grids, context)
    return marchedPass(problem, grids.specs[0], grids.accuracy, factored, context.tracker)
  })
  return { ...refinement, method: 'time-domain' }
}
