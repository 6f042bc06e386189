import { besselRatios } from '@workers/math/bessel/complex-ratios'
import { complexVector, expi, over, scaled, times, type Complex, type ComplexVector } from '@workers/math/complex'
import type { ModalCircle } from '@workers/waves/modal-circle'
import type { Sampler } from '@workers/waves/outgoing'

/** Samples u = Σ b_m J_|m|(κr)/J_|m|(κR) exp(imθ) for r ≤ R, given its Fourier coefficients b on the circle. */
export function interiorSampler(
  { centre, radius, highestMode }: ModalCircle,
  kappa: Complex,
  b: ComplexVector,
): Sampler {
  const onWall = complexVector(highestMode)
  const here = complexVector(highestMode)
  const firstOnWall = besselRatios(scaled(kappa, radius), onWall)

  return (x, y, out) => {
    const r = Math.hypot(x - centre.x, y - centre.y)
    const cos = r > 0 ? (x - centre.x) / r : 1
    const sin = r > 0 ? (y - centre.y) / r : 0
    const travel = scaled(expi(kappa.re * (radius - r)), Math.exp(-kappa.im * (radius - r)))
    let { re: gRe, im: gIm } = times(travel, over(besselRatios(scaled(kappa, r), here), firstOnWall))
    let cosM = 1
    let sinM = 0
    out[0] = gRe * b.re[highestMode] - gIm * b.im[highestMode]
    out[1] = gRe * b.im[highestMode] + gIm * b.re[highestMode]
    for (let m = 0, up = highestMode + 1, down = highestMode - 1; m < highestMode; m++, up++, down--) {
      const square = onWall.re[m] ** 2 + onWall.im[m] ** 2
      const stepRe = (here.re[m] * onWall.re[m] + here.im[m] * onWall.im[m]) / square
      const stepIm = (here.im[m] * onWall.re[m] - here.re[m] * onWall.im[m]) / square
      const stepped = gRe * stepRe - gIm * stepIm
      gIm = gRe * stepIm + gIm * stepRe
      gRe = stepped
      const turned = cosM * cos - sinM * sin
      sinM = sinM * cos + cosM * sin
      cosM = turned
      const aRe = (b.re[up] + b.re[down]) * cosM - (b.im[up] - b.im[down]) * sinM
      const aIm = (b.im[up] + b.im[down]) * cosM + (b.re[up] - b.re[down]) * sinM
      out[0] += gRe * aRe - gIm * aIm
      out[1] += gRe * aIm + gIm * aRe
    }
  }
}
