import { usefulLength } from '@workers/boundary/karp-asymptotic'
import { ITERATIONS } from '@workers/coupling/iterations'
import type { Discretisation } from '@workers/discretisation/scheme'
import type { ScattererWave } from '@workers/fields/grid-field'
import type { HelmholtzSystem } from '@workers/methods/system'
import type { CoupledWaves, PreparedProblem } from '@workers/problem/prepared-problem'
import { withBoundaryShare } from '@workers/refinement/boundary-error'
import type { ErrorTerm } from '@workers/refinement/error-terms'
import type { Pass } from '@workers/refinement/pass'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from './factorisation-cache'

export interface SolveContext {
  tracker: ProgressTracker
  cache: FactorisationCache
}

/** Solves a problem once, on the grids of one resolution. It may throw a GridFailure. */
export async function solveAt(
  problem: PreparedProblem,
  discretisation: Discretisation<HelmholtzSystem>,
  { cache, tracker }: SolveContext,
): Promise<Pass> {
  const { domain } = problem
  const { specs, withExactBoundary = [], following = [], accuracy, rate, warnings = [] } = discretisation

  // Grid and factor each body by itself, or take it from the cache.
  const scatterers = await cache.factor([...specs, ...withExactBoundary, ...following], tracker)

  // Couple: drive the bodies, and let their waves fall on one another.
  tracker.enter('coupling')
  const context = { accuracy, couplings: cache.couplings, onProgress: (done: number) => tracker.advance(done) }
  const coupled = (first: number): CoupledWaves =>
    domain.couple(problem, scatterers.slice(first, first + specs.length), context)
  const { diverged, ...waves } = coupled(0)
  const { field, obstacles } = waves
  const unseenError =
    withExactBoundary.length > 0
      ? withBoundaryShare(problem, discretisation.unseenError, field, coupled(specs.length).field)
      : discretisation.unseenError

  // Observe.
  tracker.enter('fields')
  return {
    ...waves,
    observables: domain.observe(problem, field),
    rate,
    unseenError: diverged ? divergenceError(problem) : unseenError,
    warnings: [...warnings, ...overlongExpansions(problem, obstacles), ...domain.gridWarnings(problem)],
  }
}

/** A diverged iteration's best guess says nothing of the answer. */
function divergenceError({ settings: { coupling = 'gmres' } }: PreparedProblem): ErrorTerm {
  const cause = `the ${ITERATIONS[coupling].name} iteration diverged, since the obstacles scatter too strongly for it; use gmres`
  return { error: 1, cause, atProbes: 1 }
}

function overlongExpansions({ bodies }: PreparedProblem, obstacles: ScattererWave[]): string[] {
  const warnings = obstacles.flatMap(({ scatterer }, i) => {
    const { report } = scatterer.boundary
    const x = scatterer.wavenumber * scatterer.radius
    if (report.type !== 'karp-asymptotic' || report.terms <= usefulLength(x)) return []
    const around = `Around ${bodies[i].label}, at kR = ${Number(x.toPrecision(3))}`
    return `${around}, Karp's single expansion diverges after ${usefulLength(x)} terms; use fewer, a larger circle, or the double one.`
  })
  return warnings.slice(0, 3)
}
