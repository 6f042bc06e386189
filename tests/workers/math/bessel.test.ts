import { describe, expect, it } from 'vitest'
import { besselJ, hankel01, hankelRatios, logHankelModuli } from '@workers/math/bessel'
import table from './bessel-table.json'

const out = new Float64Array(4)

describe('hankel01', () => {
  it.each(table.lowOrder)('matches the table at %d', (x, j0, y0, j1, y1) => {
    hankel01(x, out)
    expect(Math.hypot(out[0] - j0, out[1] - y0) / Math.hypot(j0, y0)).toBeLessThan(1e-14)
    expect(Math.hypot(out[2] - j1, out[3] - y1) / Math.hypot(j1, y1)).toBeLessThan(1e-14)
    if (x < 2) expect(Math.abs(out[2] / j1 - 1)).toBeLessThan(1e-14)
  })

  it('keeps the Wronskian from 1e-12 to 1e5', () => {
    let worst = 0
    for (let x = 1e-12; x < 1e5; x *= 1.0005) {
      hankel01(x, out)
      worst = Math.max(worst, Math.abs(((out[2] * out[1] - out[0] * out[3]) * Math.PI * x) / 2 - 1))
    }
    expect(worst).toBeLessThan(1e-14)
  })
})

describe('sequences', () => {
  it.each(table.highOrder)('match the table at %d, order %d', (x, n, j, logModulus, ratioRe, ratioIm) => {
    // Where J oscillates its error is measured against the envelope.
    const size = n < x ? Math.exp(logModulus) : Math.abs(j)
    expect(Math.abs(besselJ(n, x)[n] - j)).toBeLessThanOrEqual(1e-13 * size)
    expect(Math.abs(besselJ(n + 50, x)[n] - j)).toBeLessThanOrEqual(1e-13 * size)
    expect(Math.abs(logHankelModuli(n, x)[n] - logModulus)).toBeLessThan(1e-13 + 1e-15 * logModulus)
    const { re, im } = hankelRatios(n, x)
    expect(Math.abs(re[n] - ratioRe)).toBeLessThan(1e-13 * Math.hypot(ratioRe, ratioIm))
    expect(Math.abs(im[n] - ratioIm)).toBeLessThanOrEqual(1e-13 * Math.abs(ratioIm))
  })

  it.each([0, 1e-9, 0.5, 1, 2.404825557695773, 33, 1999.5, 1e5])('sum to J₀² + 2ΣJ² = 1 at %d', (x) => {
    const values = besselJ(Math.ceil(1.1 * x) + 40, x)
    expect(Math.abs(values.reduce((sum, j) => sum + 2 * j * j, -(values[0] ** 2)) - 1)).toBeLessThan(1e-13)
  })
})
