import { isSurfaceResonant } from '@workers/waves/wall-condition'
import type { Wall } from './wall'

// A wall with Re β > 0 carries a wave of wavenumber √(k² + β²), which its corners launch.

/** The most radians of it around one wall that are resolved. */
const MOST_PHASE = 2500
/** Up to this many are resolved even with no corner to launch it, since on a small body it may resonate. */
const CHEAP_PHASE = 250
/** Reflections between corners can build the wave up by about this much. */
const BUILD_UP = 10

/** The wave's share of the far field, or 0 if there is none or it dies out near the corners. */
function surfaceWaveShare({ condition, joints, scale }: Wall): number {
  if (condition.kind !== 'robin' || condition.beta.re <= 10 * Math.abs(condition.beta.im)) return 0
  const reach = Math.min(1, 1 / (condition.beta.re * scale))
  return BUILD_UP * joints.reduce((sum, { strength, exponent }) => sum + strength * reach ** exponent, 0)
}

const betaOf = ({ condition }: Wall): number => (condition.kind === 'robin' ? condition.beta.re : 0)
const isAffordable = (wall: Wall): boolean => betaOf(wall) * wall.perimeter <= MOST_PHASE
const isCheap = (wall: Wall): boolean => betaOf(wall) > 0 && betaOf(wall) * wall.perimeter <= CHEAP_PHASE

/** The largest wavenumber that a wall's panels must resolve. */
export function wallWavenumber(wall: Wall, accuracy: number): number {
  const { wavenumber } = wall.front
  if (wall.condition.kind === 'transmission') return Math.max(wavenumber, wall.condition.back.wavenumber)
  const mayResonate = isSurfaceResonant(wall.condition, wavenumber) || isCheap(wall)
  const isResolved = isAffordable(wall) && (mayResonate || surfaceWaveShare(wall) > accuracy)
  return isResolved ? Math.hypot(wavenumber, betaOf(wall)) : wavenumber
}

/** The error to expect from a surface wave too short to resolve. */
export function unresolvedShare(wall: Wall): number {
  return isAffordable(wall) ? 0 : surfaceWaveShare(wall) / BUILD_UP
}
