import type { Problem } from '@shared/model/problem'
import { MethodRefusal } from '@workers/refinement/refine'
import type { Instability } from './march'

/** The time step is always a stable one, so an instability comes from a scheme or a boundary that adds energy. */
export function instabilityRefusal({ settings }: Problem, { message }: Instability): MethodRefusal {
  const causes = [
    settings.scheme === 'central' &&
      'central differences on a skew or uneven grid can have a growing mode, which no step cures; use the patch scheme',
    settings.boundary?.type === 'johnsen-lynch' &&
      "Johnsen and Lynch's boundary can feed waves that run along it; use a larger circle, or the exact boundary",
  ].filter(Boolean)
  const advice = causes.join('. Or else ') || 'set more steps in a period, or solve by finite differences'
  return new MethodRefusal([{ path: ['solver'], message: `marching became unstable, and ${message}: ${advice}` }])
}
