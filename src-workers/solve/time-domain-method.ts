import type { Scene } from '@shared/document/schema'
import { Instability } from '@workers/methods/time-domain/march'
import { finiteDifferenceMethod } from './finite-difference-method'
import { marchedPass } from '@workers/methods/time-domain/marched-pass'
import { MethodRefusal, type Refinement } from '@workers/refinement/pass'
import type { PreparedProblem } from '@workers/problem/prepare'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from './factorisation-cache'

/**
 * Marches one soft or hard obstacle to its harmonic state. No march can tell that a resonance is still filling, if it
 * fills slowly enough. So each grid is factored too, which costs far less, and the march is held against that.
 */
export async function timeDomainMethod(
  problem: PreparedProblem,
  cache: FactorisationCache,
  tracker: ProgressTracker,
): Promise<Refinement> {
  let refusal: MethodRefusal | undefined
  const refinement = await finiteDifferenceMethod(problem, cache, tracker, (factored, { specs, accuracy }) => {
    if (refusal) throw refusal
    try {
      return marchedPass(problem, specs[0], accuracy, factored, tracker)
    } catch (error) {
      if (error instanceof Instability) refusal = instabilityRefusal(problem.scene, error)
      if (error instanceof MethodRefusal) refusal = error
      throw refusal ?? error
    }
  })
  return { ...refinement, method: 'time-domain' }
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
