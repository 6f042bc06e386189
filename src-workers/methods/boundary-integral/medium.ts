import { hankelOnRay, type RayHankel } from '@workers/math/bessel/complex-hankel'
import { complex, minus, modulus, scaled, type Complex } from '@workers/math/complex'
import type { PenetrableWall, WallCondition } from '@workers/waves/wall-condition'

/** A medium whose wavenumber is complex. */
export interface LossyMedium {
  wavenumber: Complex
  hankel: RayHankel
}

/** Below this contrast, a body's scattered field may be far weaker than the wave that passes through it. */
const FAINT = 0.2

export function lossyMedium({ material: { index } }: PenetrableWall, wavenumber: number): LossyMedium | undefined {
  if (index.im === 0) return undefined
  return { wavenumber: scaled(index, wavenumber), hankel: hankelOnRay(Math.atan2(index.im, index.re)) }
}

const contrastOf = ({ material: { densityRatio, index } }: PenetrableWall): number =>
  Math.abs(densityRatio - 1) + modulus(minus(index, complex(1)))

export const isFaint = (condition: WallCondition): boolean =>
  condition.kind === 'transmission' && contrastOf(condition) < FAINT

/** The share of the equation's terms that decides the answer: a faint body's contrast, or a bubble's density. */
export function decidingShare(condition: WallCondition): number {
  return condition.kind === 'transmission' ? Math.min(1, condition.material.densityRatio, contrastOf(condition)) : 1
}

/** The field goes as r^ν at a corner, for the least root of sin νπ = λ |sin ν(π − angle)| with λ = |ρ − 1|/(ρ + 1). */
export function cornerExponent({ material: { densityRatio } }: PenetrableWall, angle: number): number {
  // With no jump in density the gradient is continuous.
  if (densityRatio === 1) return 2
  const jump = Math.abs(densityRatio - 1) / (densityRatio + 1)
  let low = 0.5
  let high = 1
  while (high - low > 1e-3) {
    const middle = (low + high) / 2
    if (Math.sin(middle * Math.PI) > jump * Math.abs(Math.sin(middle * (Math.PI - angle)))) low = middle
    else high = middle
  }
  return high
}
