import type { ComplexVector } from '@workers/math/complex'
import type { ModalCircle } from '@workers/waves/modal-circle'
import type { Sampler } from '@workers/waves/outgoing'
import type { LayeredWall } from './layers/layered-wall'

/** Samples the total field within a circle of layers, given its Fourier coefficients b on the circle. */
export function interiorSampler({ centre, highestMode }: ModalCircle, wall: LayeredWall, b: ComplexVector): Sampler {
  const profile = wall.profile(highestMode)
  return (x, y, out) => {
    const r = Math.hypot(x - centre.x, y - centre.y)
    const cos = r > 0 ? (x - centre.x) / r : 1
    const sin = r > 0 ? (y - centre.y) / r : 0
    const { re, im } = profile(r)
    let cosM = 1
    let sinM = 0
    out[0] = re[0] * b.re[highestMode] - im[0] * b.im[highestMode]
    out[1] = re[0] * b.im[highestMode] + im[0] * b.re[highestMode]
    for (let m = 1, up = highestMode + 1, down = highestMode - 1; m <= highestMode; m++, up++, down--) {
      const turned = cosM * cos - sinM * sin
      sinM = sinM * cos + cosM * sin
      cosM = turned
      const aRe = (b.re[up] + b.re[down]) * cosM - (b.im[up] - b.im[down]) * sinM
      const aIm = (b.im[up] + b.im[down]) * cosM + (b.re[up] - b.re[down]) * sinM
      out[0] += re[m] * aRe - im[m] * aIm
      out[1] += re[m] * aIm + im[m] * aRe
    }
  }
}
