import { complex, complexVector, entry, modulus, over, plus, scaled, times, type Complex } from '@workers/math/complex'
import { besselRatios } from './complex-ratios'

/** What the zeros and the branch cut of K_m need of the modified Bessel functions. Neither part overflows. */
export interface ModifiedBessel {
  /** ln(K_m/I_m), on any branch. */
  logQuotient: Complex
  /** K_{m+1}/K_m + I_{m+1}/I_m. By the Wronskian it is 1/(w I_m K_m), and minus the slope of `logQuotient`. */
  ratioSum: Complex
}

const logOf = (z: Complex): Complex => complex(Math.log(modulus(z)), Math.atan2(z.im, z.re))

/** At w in the right half plane. */
export function modifiedBessel(order: number, w: Complex): ModifiedBessel {
  const ofJ = complexVector(order + 1)
  const scaledI = besselRatios(complex(-w.im, w.re), ofJ)
  const ratioOfI = (m: number): Complex => times(complex(0, -1), entry(ofJ, m))
  const [scaledK0, scaledK1] = scaledK(w)
  let ratioOfK = over(scaledK1, scaledK0)
  let logQuotient = plus(logOf(over(scaledK0, scaledI)), scaled(w, -2))
  for (let m = 0; m < order; m++) {
    logQuotient = plus(logQuotient, logOf(over(ratioOfK, ratioOfI(m))))
    ratioOfK = plus(over(complex(2 * m + 2), w), over(complex(1), ratioOfK))
  }
  return { logQuotient, ratioSum: plus(ratioOfK, ratioOfI(order)) }
}

/** K₀ and K₁ times exp(w), as ∫ exp(−s²) (1, 1 + s²/w) ds/sqrt(2w + s²) over the real line, with s = a sinh t. */
function scaledK(w: Complex): [Complex, Complex] {
  const a = Math.sqrt(2 * modulus(w))
  const step = 0.1 / Math.max(1, a / 2)
  let plain = complex(0)
  let weighted = complex(0)
  for (let t = step / 2, s = 0; s < 6.5; t += step) {
    s = a * Math.sinh(t)
    const re = 2 * w.re + s * s
    const im = 2 * w.im
    const size = (2 * step * a * Math.cosh(t) * Math.exp(-s * s)) / Math.sqrt(Math.hypot(re, im))
    const angle = -Math.atan2(im, re) / 2
    const term = complex(size * Math.cos(angle), size * Math.sin(angle))
    ;[plain, weighted] = [plus(plain, term), plus(weighted, scaled(term, s * s))]
  }
  return [plain, plus(plain, over(weighted, w))]
}
