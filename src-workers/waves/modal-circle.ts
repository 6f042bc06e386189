import type { Vec } from '@shared/geometry/vec'
import { wideHankel, type WideComplexVector } from '@workers/math/bessel'
import { complexVector } from '@workers/math/complex'

/** A circle that carries the angular modes m = −order … order, stored at index m + order. */
export interface ModalCircle {
  centre: Vec
  radius: number
  order: number
}

export const modeCount = ({ order }: { order: number }): number => 2 * order + 1

/** 1/H_m(x) for m = −order … order, with H₋ₘ = (−1)ᵐHₘ: what turns scaled coefficients into plain ones. */
export function inverseHankel(order: number, x: number): WideComplexVector {
  const hankel = wideHankel(order, x)
  const { re, im } = complexVector(2 * order + 1)
  const exponent = new Int32Array(2 * order + 1)
  for (let m = -order; m <= order; m++) {
    const n = Math.abs(m)
    const factor = (m < 0 && n & 1 ? -1 : 1) / (hankel.re[n] ** 2 + hankel.im[n] ** 2)
    re[m + order] = factor * hankel.re[n]
    im[m + order] = -factor * hankel.im[n]
    exponent[m + order] = -hankel.exponent[n]
  }
  return { re, im, exponent }
}
