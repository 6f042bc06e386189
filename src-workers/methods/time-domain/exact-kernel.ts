import { modifiedBessel } from '@workers/math/bessel/modified'
import { complex, modulus, over, plus, scaled, type Complex } from '@workers/math/complex'

// On the unit circle an outgoing mode's Laplace transform has −(∂u/∂r)/u = −z K′_m(z)/K_m(z) = z + 1/2 + ρ_m(z), and
//   ρ_m(z) = −Σ z_j/(z − z_j) − (−1)^m ∫₀^∞ dr/((K_m(r)² + π² I_m(r)²)(z + r)),
// where z_j are the zeros of K_m. A quadrature of the integral makes ρ_m a sum of exponentials in time.

/** The kernel Re(weight · exp(pole · t)). */
export interface Exponential {
  pole: Complex
  weight: Complex
}

/** Where K_m = π I_m on the real axis, over m, for large m. */
const CROSSING = 0.6627

const knownZeros = new Map<number, Complex[]>()

/** ρ_m to about `accuracy`, at all frequencies. */
export function exactKernel(m: number, accuracy: number): Exponential[] {
  const zeros = knownZeros.get(m) ?? zerosOfK(m)
  knownZeros.set(m, zeros)
  return [...zeros.map((pole) => ({ pole, weight: scaled(pole, -2) })), ...branchCut(m, accuracy)]
}

/**
 * One of each conjugate pair. At z = −w they solve K_m(w)/(π I_m(w)) = i(−1)^m, so they lie a whole turn of that
 * quotient's phase apart on the curve where its modulus is one. Newton's method follows the curve from the real axis.
 */
export function zerosOfK(m: number): Complex[] {
  const zeros: Complex[] = []
  const phase = m % 2 === 0 ? Math.PI / 2 : 1.5 * Math.PI
  let w = complex(CROSSING * m)
  for (let turn = phase; zeros.length < Math.floor(m / 2); turn = 2 * Math.PI) {
    w = plus(w, over(complex(0, -turn), modifiedBessel(m, w).ratioSum))
    for (let step = Infinity, tries = 0; step > 1e-8 && tries < 20; tries++) {
      const { logQuotient, ratioSum } = modifiedBessel(m, w)
      const turns = (logQuotient.im - phase) / (2 * Math.PI)
      const miss = complex(logQuotient.re - Math.log(Math.PI), 2 * Math.PI * (turns - Math.round(turns)))
      const correction = over(miss, ratioSum)
      ;[w, step] = [plus(w, correction), modulus(correction)]
    }
    zeros.push(scaled(w, -1))
  }
  return zeros
}

/** The trapezoidal rule in ln r, outward from the integrand's peak. Its poles lie about π/4.8m off that axis. */
function branchCut(m: number, accuracy: number): Exponential[] {
  const spacing = (2 * Math.PI ** 2) / ((2.5 + 4.8 * m) * Math.log(4 / accuracy))
  const terms: Exponential[] = []
  for (const [first, stride] of [
    [0, 1],
    [-1, -1],
  ]) {
    for (let node = first; ; node += stride) {
      const r = (CROSSING * m || 0.3) * Math.exp(node * spacing)
      const { logQuotient, ratioSum } = modifiedBessel(m, complex(r))
      const density = (r * ratioSum.re) / (Math.exp(logQuotient.re) + Math.PI ** 2 * Math.exp(-logQuotient.re))
      // Only for m = 0 does the density not vanish with r; what is cut off then damps the constant mode.
      if (density * Math.min(1, m === 0 ? r : 1) < accuracy * (m + 0.5)) break
      terms.push({ pole: complex(-r), weight: complex((m % 2 === 0 ? -1 : 1) * density * r * spacing) })
    }
  }
  return terms
}
