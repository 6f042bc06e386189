import { inputError, InputError } from '@shared/input-error'
import { farFieldDifference, type Method } from '@shared/results/result'
import { hasOnlyCircles, isRevolved } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { converge, type Answer } from '@workers/refinement/converge'
import { finiteDifferenceMethod } from './finite-difference-method'
import { MethodRefusal, type Refinement } from '@workers/refinement/pass'
import type { PreparedProblem } from '@workers/problem/prepare'
import { isResonant } from '@workers/refinement/resonance'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from './factorisation-cache'

/** What a method works with. */
export interface SolveContext {
  tracker: ProgressTracker
  cache: FactorisationCache
}

/** The references are loaded only when asked for. */
const METHODS: Record<Method, (problem: PreparedProblem, context: SolveContext) => Refinement | Promise<Refinement>> = {
  'finite-difference': (problem, { cache, tracker }) => finiteDifferenceMethod(problem, cache, tracker),
  'boundary-integral': async (problem, { tracker }) =>
    (await import('@workers/methods/boundary-integral/method')).boundaryIntegralMethod(problem, tracker),
  multipole: async (problem, { tracker }) =>
    (await import('@workers/methods/multipole/method')).multipoleMethod(problem, tracker),
  'time-domain': async (problem, { cache, tracker }) =>
    (await import('./time-domain-method')).timeDomainMethod(problem, cache, tracker),
}

export async function solveBy(method: Method, problem: PreparedProblem, context: SolveContext): Promise<Answer> {
  if (problem.scene.source.type === 'enclosed' && method !== 'finite-difference' && method !== 'time-domain') {
    throw inputError('enclosed sources test the grids; the other methods do not take them', ['solver', 'method'])
  }
  if (isRevolved(problem.scene) && method === 'boundary-integral')
    throw inputError('only a sphere has a second method among bodies of revolution', ['geometry'])
  return converge(problem, await METHODS[method](problem, context), context.tracker)
}

const FALLBACKS: { other: Method; words: string }[] = [
  { other: 'multipole', words: 'The multipole series was used' },
  { other: 'boundary-integral', words: 'Boundary integrals were used' },
]

/** By the scene's method. `auto` is finite differences, and another method where those fall short and it does better. */
export async function solveAsAsked(problem: PreparedProblem, context: SolveContext): Promise<Answer> {
  const { method = 'auto' } = problem.scene.solver ?? {}
  if (method !== 'auto') return solveBy(method, problem, context)
  if (setsGridOptions(problem.scene)) return solveBy('finite-difference', problem, context)

  const first = await solveBy('finite-difference', problem, context).catch((error: unknown) =>
    rethrowUnless(MethodRefusal, error),
  )
  if (!(first instanceof InputError) && !first.shortfall) return first
  // On a resonance only the series loses nothing but round-off.
  const isForSeries = !(first instanceof InputError) && isResonant(first.shortfall) && hasOnlyCircles(problem.scene)
  const cause = first instanceof InputError ? first.issues[0].message : first.shortfall
  for (const { other, words } of isForSeries ? FALLBACKS : FALLBACKS.slice(1)) {
    const second = await solveBy(other, problem, context).catch((error: unknown) => rethrowUnless(InputError, error))
    if (second instanceof InputError || errorOf(second) >= errorOf(first) || contradict(first, second)) continue
    return { ...second, fallback: `${words}, since no grid met the tolerance: ${cause}.` }
  }
  if (first instanceof InputError) throw first
  return first
}

/** Then one of the two estimates is wrong, and the answer that admits to its doubt is the safer. */
const contradict = (first: Answer | InputError, second: Answer): boolean =>
  !(first instanceof InputError) &&
  farFieldDifference(first.farField, second.farField) > 3 * (errorOf(first) + errorOf(second))

const errorOf = (attempt: Answer | InputError): number =>
  attempt instanceof InputError ? Infinity : (attempt.errorEstimate ?? Infinity)

/** Returns an error of this kind, and throws any other on. */
export function rethrowUnless(kind: typeof InputError, error: unknown): InputError {
  if (error instanceof kind) return error
  throw error
}

/** A user who sets these wants to see what they give. */
export function setsGridOptions({ solver, obstacles }: Scene): boolean {
  return (
    solver?.scheme === 'central' ||
    solver?.order !== undefined ||
    (solver?.coupling ?? 'gmres') !== 'gmres' ||
    (solver?.boundary?.type ?? 'auto') !== 'auto' ||
    obstacles.some(({ grid }) => grid)
  )
}
