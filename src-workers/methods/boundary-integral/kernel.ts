import { hankel01 } from '@workers/math/bessel'
import { besselRatios } from '@workers/math/bessel/complex-ratios'
import {
  complex,
  complexVector,
  entry,
  expi,
  scaled,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import type { LossyMedium } from './medium'
import type { Rule } from './rules'

/** The field of a density μ is ∫ (double·∂G/∂n + single·G) μ, with G = (i/4) H₀(kr). */
export interface Layers {
  /** In a lossy medium, its modulus. */
  wavenumber: number
  lossy?: LossyMedium
  double: number
  single: Complex
  /** The single layer's density is per unit of the panel's parameter, not of length. */
  isPerStep: boolean
}

const hankel = new Float64Array(4)
const ratio = complexVector(1)

/**
 * Writes the kernel at (x, y) times the weight of each point of a rule. Y_ν is (2/π) J_ν log r and a part with no
 * logarithm, so `shifts` to log r turn a Gauss rule into a product rule for it.
 */
export function weightedKernel(
  layers: Layers,
  rule: Rule,
  x: number,
  y: number,
  shifts: Float64Array | null,
  out: ComplexVector,
): void {
  const { wavenumber, lossy, double, single, isPerStep } = layers
  if (lossy) return lossyKernel(layers, lossy, rule, x, y, shifts, out)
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

function lossyKernel(
  { wavenumber, double, single, isPerStep }: Layers,
  medium: LossyMedium,
  rule: Rule,
  x: number,
  y: number,
  shifts: Float64Array | null,
  out: ComplexVector,
): void {
  const masses = isPerStep ? rule.steps : rule.lengths
  const { re: kRe, im: kIm } = medium.wavenumber
  for (let i = 0; i < rule.count; i++) {
    const dx = x - rule.x[i]
    const dy = y - rule.y[i]
    const r = Math.sqrt(dx * dx + dy * dy)
    medium.hankel(wavenumber * r, hankel)
    if (shifts !== null) shiftLogarithm(scaled(medium.wavenumber, r), shifts[i])
    const dipole = (double * (dx * rule.normalX[i] + dy * rule.normalY[i])) / r
    const re =
      dipole * (kRe * hankel[2] - kIm * hankel[3]) + masses[i] * (single.re * hankel[0] - single.im * hankel[1])
    const im =
      dipole * (kRe * hankel[3] + kIm * hankel[2]) + masses[i] * (single.re * hankel[1] + single.im * hankel[0])
    out.re[i] = -im / 4
    out.im[i] = re / 4
  }
}

/** Adds (2i/π) J_ν(z) times the shift to each H_ν(z). */
function shiftLogarithm(z: Complex, shift: number): void {
  const factor = times(expi(-z.re), complex(0, (2 / Math.PI) * shift * Math.exp(z.im)))
  const zeroth = times(factor, besselRatios(z, ratio))
  const first = times(zeroth, entry(ratio, 0))
  hankel[0] += zeroth.re
  hankel[1] += zeroth.im
  hankel[2] += first.re
  hankel[3] += first.im
}
