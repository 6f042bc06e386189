import { complex, inverse, minus, scaled, timesI, type Complex } from '@workers/math/complex'
import type { Layout, Physics } from '@workers/methods/regions/system'
import type { WallIndex } from '@shared/model/painting/walls'
import { guideMode } from '@workers/waves/guide'
import { ambientFluid, betaOf, mediumIn } from './media'

/** Names one of the functions fⱼ in the operator Σ fⱼ(k)Aⱼ. A region of −1 is the surrounding fluid. */
export type CoefficientName =
  | { type: 'stiffness' | 'mass' | 'shear'; region: number }
  | { type: 'wall'; wall: WallIndex }
  | { type: 'coupling' }
  | { type: 'mode'; order: number }

export const AMBIENT = -1

/**
 * In a fluid the weak form is ∫ ∇u·∇v/ρ − k²κuv − ∮ βuv. In a solid the unknown is k times the displacement d, which
 * makes the matrix symmetric: ∫ λ(∇·d)² + 2μ ε:ε − k²ρ|d|², and −k ∮ u d·n joins it to a fluid whose outward normal is n.
 * A guide's mode leaves with ∂u/∂n = iκu. All lengths are the frame's.
 */
export function coefficientOf(name: CoefficientName, physics: Physics, { frame, regions }: Layout): Complex {
  const k = physics.wavenumber * frame.length
  if (name.type === 'coupling') return complex(-k)
  if (name.type === 'wall') return scaled(betaOf(physics, name.wall, frame.length) ?? complex(0), -1)
  if (name.type === 'mode') {
    const { guide } = physics.enclosure
    return guide ? scaled(timesI(guideMode(guide, physics.wavenumber, name.order).along), -frame.length) : complex(0)
  }
  const medium = name.region === AMBIENT ? ambientFluid(physics) : mediumIn(physics, regions[name.region])
  if (medium.type === 'fluid')
    return name.type === 'mass' ? scaled(medium.compressibility, -k * k) : inverse(medium.density)
  if (name.type === 'mass') return complex(-k * k * medium.density)
  return name.type === 'shear' ? medium.shearModulus : minus(medium.longitudinalModulus, scaled(medium.shearModulus, 2))
}

/** Numbers the coefficients as terms ask for them. */
export class CoefficientList {
  readonly names: CoefficientName[] = []
  private readonly numbers = new Map<string, number>()

  numberOf(name: CoefficientName): number {
    const key = JSON.stringify(name)
    const number = this.numbers.get(key) ?? this.names.push(name) - 1
    this.numbers.set(key, number)
    return number
  }
}
