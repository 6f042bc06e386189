import { describe, expect, it } from 'vitest'
import { hankelOnRay } from '@workers/math/bessel/complex-hankel'
import { besselRatios } from '@workers/math/bessel/complex-ratios'
import { complexVector, expi, scaled } from '@workers/math/complex'
import table from './complex-bessel-table.json'

const error = (re, im, exact) => Math.hypot(re - exact[0], im - exact[1]) / Math.hypot(...exact)

describe('Bessel functions of complex argument', () => {
  it.each(table)('match mpmath at modulus $t and angle $angle', ({ t, angle, h0, h1, j0, ratio }) => {
    const out = new Float64Array(4)
    hankelOnRay(angle)(t, out)
    expect(error(out[0], out[1], h0)).toBeLessThan(5e-14)
    expect(error(out[2], out[3], h1)).toBeLessThan(5e-14)
    const ratios = complexVector(8)
    const { re, im } = besselRatios(scaled(expi(angle), t), ratios)
    expect(error(re, im, j0)).toBeLessThan(1e-12)
    expect(error(ratios.re[7], ratios.im[7], ratio)).toBeLessThan(1e-12)
  })
})
