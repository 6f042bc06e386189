import { InputError, rethrowUnless } from '@shared/input-error'
import { requireCapability } from '@shared/model/capabilities'
import { setsGridOptions } from '@shared/model/problem'
import { isPlain } from '@shared/model/surfaces'
import { farFieldDifference, type Method } from '@shared/results/result'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { converge, type Answer, type HarmonicRefinement } from '@workers/refinement/converge'
import { MethodRefusal } from '@workers/refinement/refine'
import { isResonant } from '@workers/refinement/resonance'
import { finiteDifferenceMethod, timeDomainMethod } from './grid-methods'
import type { SolveContext } from './solve-at'

/** Two answers contradict each other if they differ by more than this many times the sum of their estimates. */
export const ESTIMATE_FACTOR = 3

/** The references are loaded only when asked for. */
const METHODS: Record<Method, (problem: PreparedProblem, context: SolveContext) => Promise<HarmonicRefinement>> = {
  'finite-difference': finiteDifferenceMethod,
  'boundary-integral': async (problem, { tracker }) =>
    (await import('@workers/methods/boundary-integral/method')).boundaryIntegralMethod(problem, tracker),
  multipole: async (problem, { tracker }) =>
    (await import('@workers/methods/multipole/method')).multipoleMethod(problem, tracker),
  'time-domain': timeDomainMethod,
}

export async function solveBy(method: Method, problem: PreparedProblem, context: SolveContext): Promise<Answer> {
  requireCapability(method, problem)
  return converge(problem, await METHODS[method](problem, context), context.tracker)
}

/** The same, with a refusal returned and not thrown. */
export function trySolveBy(
  method: Method,
  problem: PreparedProblem,
  context: SolveContext,
): Promise<Answer | InputError> {
  return solveBy(method, problem, context).catch((error: unknown) => rethrowUnless(InputError, error))
}

const FALLBACKS: { other: Method; words: string }[] = [
  { other: 'multipole', words: 'The multipole series was used' },
  { other: 'boundary-integral', words: 'Boundary integrals were used' },
]

/** By the problem's method. `auto` is finite differences, and another method where those fall short and it does better. */
export async function solveAsAsked(problem: PreparedProblem, context: SolveContext): Promise<Answer> {
  const { method = 'auto' } = problem.settings
  if (method !== 'auto') return solveBy(method, problem, context)
  if (setsGridOptions(problem)) return solveBy('finite-difference', problem, context)

  const first = await solveBy('finite-difference', problem, context).catch((error: unknown) =>
    rethrowUnless(MethodRefusal, error),
  )
  if (!(first instanceof InputError) && !first.shortfall) return first
  // On a resonance only the series loses nothing but round-off, and only it takes solids.
  const isForSeries = !problem.bodies.every(isPlain) || (!(first instanceof InputError) && isResonant(first.shortfall))
  const cause = first instanceof InputError ? first.issues[0].message : first.shortfall
  for (const { other, words } of isForSeries ? FALLBACKS : FALLBACKS.slice(1)) {
    const second = await trySolveBy(other, problem, context)
    // If the methods disagree, one estimate is wrong, and the result with the larger one is kept.
    if (second instanceof InputError || errorOf(second) >= errorOf(first) || disagree(first, second)) continue
    return { ...second, fallback: `${words}, since no grid met the tolerance: ${cause}.` }
  }
  if (first instanceof InputError) throw first
  return first
}

const disagree = (first: Answer | InputError, second: Answer): boolean =>
  !(first instanceof InputError) &&
  farFieldDifference(first.observables, second.observables) > ESTIMATE_FACTOR * (errorOf(first) + errorOf(second))

const errorOf = (attempt: Answer | InputError): number =>
  attempt instanceof InputError ? Infinity : (attempt.errorEstimate ?? Infinity)
