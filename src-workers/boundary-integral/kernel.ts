import { hankel01 } from '../math/bessel'
import type { Complex, ComplexVector } from '../math/complex'
import type { Rule } from './rules'

/** The field of a density μ is ∫ (double·∂G/∂n + single·G) μ, with G = (i/4) H₀(kr). */
export interface Layers {
  wavenumber: number
  double: number
  single: Complex
  /** The single layer's density is per unit of the panel's parameter, not of length. */
  isPerStep: boolean
}

const hankel = new Float64Array(4)

/**
 * Writes the kernel at (x, y) times the weight of each point of a rule. Y_ν is (2/π) J_ν log r and a part with no
 * logarithm, so `shifts` to log r turn a Gauss rule into a product rule for it.
 */
export function weightedKernel(
  { wavenumber, double, single, isPerStep }: Layers,
  rule: Rule,
  x: number,
  y: number,
  shifts: Float64Array | null,
  out: ComplexVector,
): void {
  const { count, x: pointX, y: pointY, normalX, normalY } = rule
  const masses = isPerStep ? rule.steps : rule.lengths
  const { re, im } = out
  const singleRe = single.re / 4
  const singleIm = single.im / 4
  const doubleFactor = (double * wavenumber) / 4
  for (let i = 0; i < count; i++) {
    const dx = x - pointX[i]
    const dy = y - pointY[i]
    const r = Math.sqrt(dx * dx + dy * dy)
    hankel01(wavenumber * r, hankel)
    const shift = shifts === null ? 0 : (2 / Math.PI) * shifts[i]
    const y0 = hankel[1] + shift * hankel[0]
    const y1 = hankel[3] + shift * hankel[2]
    const dipole = (doubleFactor * (dx * normalX[i] + dy * normalY[i])) / r
    re[i] = -dipole * y1 - masses[i] * (singleRe * y0 + singleIm * hankel[0])
    im[i] = dipole * hankel[2] + masses[i] * (singleRe * hankel[0] - singleIm * y0)
  }
}
