import { describe, expect, it } from 'vitest'
import { vec } from '@shared/geometry/vec'
import { complexVector } from '@workers/math/complex'
import { pairFamilies } from '@workers/waves/graf/pairs'
import { distantPairs } from '@workers/waves/graf/plane-waves'
import { outgoingSampler } from '@workers/waves/outgoing'
import { regularModeTraces } from '@workers/waves/regular'
import { translations } from '@workers/waves/translation'

const lattice = Array.from({ length: 49 }, (_, i) => ({
  centre: vec(2 * (i % 7), 2 * Math.floor(i / 7) + (i === 20 ? 0.3 : 0)),
  radius: i % 5 === 0 ? 0.1 : 0.2,
  highestMode: i % 5 === 0 ? 14 : 18,
}))
const isCoupled = (from, to) => (from + 2 * to) % 11 !== 0
const outgoing = lattice.map(({ highestMode }, i) => {
  const { re, im } = complexVector(2 * highestMode + 1)
  return { re: re.map((_, m) => Math.sin(i + m * m)), im: im.map((_, m) => Math.cos(i * i + m)) }
})

describe('translations across an array', () => {
  it.each([
    [1e-7, 1e-8, false],
    [5, 1e-8, true],
    [5, 1e-4, true],
    [32, 1e-12, true],
  ])('agree with the waves summed directly, at wavenumber %d to %d', (wavenumber, accuracy, usesPlaneWaves) => {
    const families = pairFamilies(wavenumber, lattice, isCoupled, accuracy)
    expect(distantPairs(wavenumber, families, accuracy).families.length > 0).toBe(usesPlaneWaves)

    const regular = lattice.map(({ highestMode }) => complexVector(2 * highestMode + 1))
    const coupling = translations(wavenumber, lattice, isCoupled, accuracy)
    coupling.addTo(outgoing, regular)
    coupling.addTo(outgoing, regular)
    const samplers = lattice.map((circle, i) => outgoingSampler({ ...circle, wavenumber, coefficients: outgoing[i] }))
    const u = new Float64Array(2)
    lattice.forEach((circle, to) => {
      const x = Float64Array.of(circle.centre.x + 0.04)
      const y = Float64Array.of(circle.centre.y - 0.03)
      const { value } = regularModeTraces(wavenumber, circle, { x, y, normalX: x, normalY: y })
      let re = value.re.reduce(
        (sum, _, n) => sum + value.re[n] * regular[to].re[n] - value.im[n] * regular[to].im[n],
        0,
      )
      let im = value.re.reduce(
        (sum, _, n) => sum + value.re[n] * regular[to].im[n] + value.im[n] * regular[to].re[n],
        0,
      )
      samplers.forEach((sample, from) => {
        if (from === to || !isCoupled(from, to)) return
        sample(x[0], y[0], u)
        re -= 2 * u[0]
        im -= 2 * u[1]
      })
      // Each call may err by the accuracy for each pair, and the errors add at random.
      expect(Math.hypot(re, im)).toBeLessThan(2 * accuracy * Math.sqrt(lattice.length))
    })
  })
})
