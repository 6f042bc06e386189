import { norm, type Vec } from '@shared/geometry/vec'
import { wideHankel, type WideComplexVector } from '@workers/math/bessel'
import { complexVector } from '@workers/math/complex'

/**
 * G_q = H_q(kd) exp(iqφ) for q = −reach … reach, where (d, φ) is the offset from one centre to another.
 * By Graf's theorem, H_m exp(imθ) about the first is Σ G_{m−n} J_n exp(inθ) about the second.
 */
export function grafKernel(wavenumber: number, offset: Vec, reach: number): WideComplexVector {
  const distance = norm(offset)
  const hankel = wideHankel(reach, wavenumber * distance)
  const { re, im } = complexVector(2 * reach + 1)
  const exponent = new Int32Array(2 * reach + 1)
  let cos = 1
  let sin = 0
  for (let q = 0; q <= reach; q++) {
    const sign = q & 1 ? -1 : 1
    re[reach + q] = hankel.re[q] * cos - hankel.im[q] * sin
    im[reach + q] = hankel.im[q] * cos + hankel.re[q] * sin
    re[reach - q] = sign * (hankel.re[q] * cos + hankel.im[q] * sin)
    im[reach - q] = sign * (hankel.im[q] * cos - hankel.re[q] * sin)
    exponent[reach + q] = exponent[reach - q] = hankel.exponent[q]
    const turned = (cos * offset.x - sin * offset.y) / distance
    sin = (sin * offset.x + cos * offset.y) / distance
    cos = turned
  }
  return { re, im, exponent }
}
