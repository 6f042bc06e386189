import type { Vec } from '@shared/geometry/vec'
import { wideHankel, type WideComplexVector } from '@workers/math/bessel'
import { complexVector } from '@workers/math/complex'

/** A circle that carries the angular modes m = −highestMode … highestMode, stored at index m + highestMode. */
export interface ModalCircle {
  centre: Vec
  radius: number
  highestMode: number
}

export const modeCount = ({ highestMode }: { highestMode: number }): number => 2 * highestMode + 1

/** 1/H_m(x) for m = −highestMode … highestMode, with H₋ₘ = (−1)ᵐHₘ: what turns scaled coefficients into plain ones. */
export function inverseHankel(highestMode: number, x: number): WideComplexVector {
  const hankel = wideHankel(highestMode, x)
  const { re, im } = complexVector(2 * highestMode + 1)
  const exponent = new Int32Array(2 * highestMode + 1)
  for (let m = -highestMode; m <= highestMode; m++) {
    const n = Math.abs(m)
    const factor = (m < 0 && n & 1 ? -1 : 1) / (hankel.re[n] ** 2 + hankel.im[n] ** 2)
    re[m + highestMode] = factor * hankel.re[n]
    im[m + highestMode] = -factor * hankel.im[n]
    exponent[m + highestMode] = -hankel.exponent[n]
  }
  return { re, im, exponent }
}
