import type { ComplexVector } from '@workers/math/complex'
import { kernels } from './kernels/instance'
import { allocateZeros, doubles, pushMatrix, viewAt, withScratch } from './kernels/scratch'

/** Replaces each z by Σ cₘ zᵐ. */
export function evaluatePolynomial(coefficients: ComplexVector, z: ComplexVector): void {
  const { length } = z.re
  const padded = 4 * Math.ceil(length / 4)
  withScratch(() => {
    const c = pushMatrix({ rows: coefficients.re.length, columns: 1, re: coefficients.re, im: coefficients.im })
    const points = allocateZeros(padded, true)
    doubles().set(z.re, points.at / 8)
    doubles().set(z.im, (points.at + points.im) / 8)
    kernels().polynomial(coefficients.re.length, c.at, padded, points.at)
    z.re.set(viewAt(points.at, length))
    z.im.set(viewAt(points.at + points.im, length))
  })
}
