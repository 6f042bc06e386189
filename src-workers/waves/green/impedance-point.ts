import { complex, exponential, minus, over, plus, scaled, times, timesI, type Complex } from '@workers/math/complex'
import { DescentPath } from './descent-path'
import { addEntry, hankelOf, sphericalSource, type Kernel } from './free-space'

/**
 * The reflection of exp(ikr)/r in an impedance plane, at x ≥ 0 from the image along the normal and s across it. It is the
 * image's field plus that of a line of further images, P = 2β ∫ exp(βt) G(x + t, s) dt. On the path of steepest descent
 * P = −(2β/B) exp(ikr) ∫ exp(−v) dv/q, where B = βr + ikx and q² = (1 − v/v₁)(1 − v/v₂).
 */
export function impedancePointReflection(k: Complex, beta: Complex, decay: number): Kernel {
  const image = sphericalSource(k)
  const path = new DescentPath(k, beta, 0, decay)
  const xi = path.surfaceWavenumber
  const xiSquared = times(xi, xi)
  const ik = timesI(k)
  const surfaceHankel = beta.re > 0 ? hankelOf(xi) : null
  const hankel = new Float64Array(4)
  const sums = new Float64Array(6)

  /** Writes the integrals of exp(−v) times 1/q, 1/q³ and v/q³, given 1/B² = 1/v₁v₂. */
  function integrate(x: number, s: number, r: number, inverseProduct: Complex): void {
    const { direction, moduli, weightRe, weightIm } = path.ruleAt(s, x, r)
    const { firstRe, firstIm, secondRe, secondIm } = path
    let qRe = 1
    let qIm = 0
    sums.fill(0)
    for (let j = 0; j < moduli.length; j++) {
      const vRe = moduli[j] * direction.re
      const vIm = moduli[j] * direction.im
      const productRe = (vRe - firstRe) * (vRe - secondRe) - (vIm - firstIm) * (vIm - secondIm)
      const productIm = (vRe - firstRe) * (vIm - secondIm) + (vIm - firstIm) * (vRe - secondRe)
      const squareRe = productRe * inverseProduct.re - productIm * inverseProduct.im
      const squareIm = productRe * inverseProduct.im + productIm * inverseProduct.re
      const size = Math.sqrt(squareRe * squareRe + squareIm * squareIm)
      const larger = Math.sqrt((size + Math.abs(squareRe)) / 2)
      const smaller = squareIm / (2 * larger)
      const rootRe = squareRe > 0 ? larger : smaller
      const rootIm = squareRe > 0 ? smaller : larger
      // Of the two roots, q is the one that continues it from the last node.
      const sign = rootRe * qRe + rootIm * qIm < 0 ? -1 : 1
      qRe = sign * rootRe
      qIm = sign * rootIm
      const inverse = 1 / size
      const re = (weightRe[j] * qRe + weightIm[j] * qIm) * inverse
      const im = (weightIm[j] * qRe - weightRe[j] * qIm) * inverse
      const cubedRe = (re * squareRe + im * squareIm) * inverse * inverse
      const cubedIm = (im * squareRe - re * squareIm) * inverse * inverse
      sums[0] += re
      sums[1] += im
      sums[2] += cubedRe
      sums[3] += cubedIm
      sums[4] += cubedRe * vRe - cubedIm * vIm
      sums[5] += cubedRe * vIm + cubedIm * vRe
    }
  }

  return (height, s, out) => {
    const x = Math.max(0, height)
    image(x, s, out)
    const r = Math.sqrt(x * x + s * s)
    const inverseB = over(complex(1), plus(scaled(beta, r), scaled(ik, x)))
    const inverseProduct = times(inverseB, inverseB)
    integrate(x, s, r, inverseProduct)
    const factor = scaled(times(times(beta, inverseB), exponential(scaled(ik, r))), -2)
    const cubed = times(complex(sums[2], sums[3]), inverseProduct)
    addEntry(out, 0, times(factor, complex(sums[0], sums[1])))
    // ∂P/∂x = −β(P + 2G) cancels on a nearly soft wall. Integration by parts gives 1 − ∫ exp(−v) dv/q without that.
    const mean = plus(scaled(ik, r), scaled(beta, x))
    const shortfall = minus(times(complex(sums[4], sums[5]), inverseProduct), times(mean, cubed))
    addEntry(out, 1, times(factor, plus(scaled(ik, x / r), times(beta, shortfall))))
    addEntry(out, 2, times(factor, minus(scaled(ik, 1 / r), times(xiSquared, cubed))))
    if (!surfaceHankel || !path.leavesSurfaceWave) return

    // The surface wave is 2πiβ exp(−βx) H₀(ξs).
    surfaceHankel(s, hankel)
    const amplitude = scaled(times(timesI(beta), exponential(scaled(beta, -x))), 2 * Math.PI)
    const wave = times(amplitude, complex(hankel[0], hankel[1]))
    addEntry(out, 0, wave)
    addEntry(out, 1, scaled(times(wave, beta), -1))
    addEntry(out, 2, scaled(times(times(amplitude, xi), complex(hankel[2], hankel[3])), -1 / s))
  }
}
