import type { Construction, Material, Wall } from '@shared/model/surfaces'
import { complex, modulus, plus, times, type Complex } from '@workers/math/complex'

/** What a wall asks of the total field: u = 0, or ∂u/∂n + βu = 0 with n pointing into the fluid. */
export type ImpenetrableWall = { kind: 'dirichlet' } | { kind: 'robin'; beta: Complex }

/** u and (∂u/∂n)/ρ are continuous between the fluid and the material behind the wall. */
export interface PenetrableWall {
  kind: 'transmission'
  material: Material
}

export type WallCondition = ImpenetrableWall | PenetrableWall

export function wallCondition({ wall, material }: Construction, wavenumber: number): WallCondition {
  if (material) return { kind: 'transmission', material }
  if (!wall) throw new Error('Only a plain body has one condition all round its wall.')
  return impenetrableWall(wall, wavenumber)
}

export function impenetrableWall(wall: Wall, wavenumber: number): ImpenetrableWall {
  if (wall.type === 'dirichlet') return { kind: 'dirichlet' }
  const [conductance, susceptance] = wall.admittance
  const beta = complex(wall.beta - wavenumber * susceptance, wavenumber * conductance)
  // A wall with so large a β is soft to round-off.
  return Math.hypot(beta.re, beta.im) < 1e15 * wavenumber ? { kind: 'robin', beta } : { kind: 'dirichlet' }
}

/** Roughly the share of a wave that a wall scatters: 1, unless the body is much like the fluid. */
export function contrastOf(wall: WallCondition): number {
  if (wall.kind !== 'transmission') return 1
  return Math.min(
    1,
    3 * (Math.abs(wall.material.densityRatio - 1) + Math.hypot(wall.material.index.re - 1, wall.material.index.im)),
  )
}

/** Where Re β > 0, u = exp(−βn) runs along the wall with the wavenumber sqrt(k² + β²); a strong loss stops it. */
export function surfaceWavenumber(wall: WallCondition, wavenumber: number): number {
  if (wall.kind !== 'robin' || wall.beta.re <= Math.abs(wall.beta.im) / 2) return wavenumber
  return Math.max(wavenumber, Math.sqrt(modulus(plus(complex(wavenumber ** 2), times(wall.beta, wall.beta)))))
}

/** The greatest wavenumber with which a wave can run along a wall: in the fluid, on its surface or inside the body. */
export function guidedWavenumber(wall: WallCondition, wavenumber: number): number {
  return wall.kind === 'transmission'
    ? Math.max(1, wall.material.index.re) * wavenumber
    : surfaceWavenumber(wall, wavenumber)
}

/** On a circle of ka above 12, a wave this many times slower than sound has a Q above 1e16, and no frequency can hit it. */
const SLOWEST_RADIATING = 2.5

/** Whether a surface wave loses little and is fast enough for the incident wave to make it resonate on a smooth wall. */
export function isSurfaceResonant(wall: WallCondition, wavenumber: number): boolean {
  if (wall.kind !== 'robin' || wall.beta.re <= 10 * Math.abs(wall.beta.im)) return false
  return surfaceWavenumber(wall, wavenumber) < SLOWEST_RADIATING * wavenumber
}
