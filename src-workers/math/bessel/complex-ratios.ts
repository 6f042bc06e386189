import { complex, over, type Complex, type ComplexVector } from '@workers/math/complex'

/** Stands in for a denominator that a zero of J has cancelled exactly. */
const TINY = 1e-30

/**
 * Fills `ratios` with J_{m+1}(z)/J_m(z) from m = 0 up, and returns J₀(z) exp(iz), for Im z ≥ 0. Neither overflows.
 * Both come from one downward recurrence, so their products stay accurate beside a zero of any J_m.
 */
export function besselRatios(z: Complex, ratios: ComplexVector): Complex {
  const count = ratios.re.length
  const size = Math.hypot(z.re, z.im)
  // J_m fades past m = |z|, or with loss sooner, as exp(−m² Im z/2|z|²).
  const faded = z.im > 0 ? Math.sqrt(count * count + (90 * size * size) / z.im) : Infinity
  const start = 20 + Math.ceil(Math.min(faded, Math.max(count, size) + 12 * Math.cbrt(size)))
  let re = 0
  let im = 0
  let sumRe = 0
  let sumIm = 0
  for (let m = start; m >= 0; m--) {
    const belowRe = 2 * m + 2 - (z.re * re - z.im * im) || TINY
    const belowIm = -(z.re * im + z.im * re)
    const square = belowRe * belowRe + belowIm * belowIm
    re = (z.re * belowRe + z.im * belowIm) / square
    im = (z.im * belowRe - z.re * belowIm) / square
    if (m < count) {
      ratios.re[m] = re
      ratios.im[m] = im
    }
    // Horner's rule for exp(−iz) = J₀ + 2 Σ (−i)ᵐ J_m.
    const turned = im * (1 + sumRe) + re * sumIm
    sumIm = im * sumIm - re * (1 + sumRe)
    sumRe = turned
  }
  return over(complex(1), complex(1 + 2 * sumRe, 2 * sumIm))
}
