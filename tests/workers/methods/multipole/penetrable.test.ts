import { describe, expect, it } from 'vitest'
import { bySeries } from './support'

const ANGLES = Float64Array.from({ length: 120 }, (_, i) => (Math.PI * i) / 60)
const circle = (radius, surface, position = [0, 0]) => ({ shape: { type: 'circle', radius }, surface, position })
const solve = (wavenumber, obstacles) =>
  bySeries({ format: 1, wave: { wavenumber }, source: { type: 'plane', direction: 0 }, obstacles }, 1e-12)

describe('the multipole series on penetrable cylinders', () => {
  describe.each([
    [1.001, 0.999, 1e-4],
    [1e-3, 0.23, 0],
    [2, 0.7, 0.1],
    [3, 0.5, 5],
    [8, 4, 0],
  ])('with density %d, speed %d and loss %d', (densityRatio, speedRatio, loss) => {
    const wavenumber = 4
    const surface = { type: 'penetrable', densityRatio, speedRatio, loss }
    const solved = () =>
      solve(wavenumber, [circle(1, surface), circle(0.5, surface, [1.7, 0.3]), circle(0.4, { type: 'hard' }, [0, -2])])

    it('keeps the optical theorem', () => {
      const field = solved()
      const { re, im } = field.farField(ANGLES)
      const scattering = (2 * Math.PI * Math.hypot(...re, ...im) ** 2) / ANGLES.length
      const extinction = -Math.sqrt((4 * Math.PI) / wavenumber) * (re[0] - im[0])
      expect((scattering + field.absorption()) / extinction).toBeCloseTo(1, 10)
      expect(field.absorption() > 0).toBe(loss > 0)
    })

    it('has pressure and normal velocity continuous across the wall', () => {
      const step = 1e-5
      const radii = [-2, -1, -1e-8, 1e-8, 1, 2].map((steps) => 1 + steps * step)
      const [x, y] = [0.96, 0.28].map((along) => Float64Array.from(radii, (r) => r * along))
      const { re, im } = solved().nearField(x, y, 0)
      for (const [scattered, wave] of [
        [re, Math.cos],
        [im, Math.sin],
      ]) {
        const u = scattered.map((value, i) => value + wave(wavenumber * x[i]))
        expect(u[2]).toBeCloseTo(u[3], 10)
        const inside = (u[0] - 4 * u[1] + 3 * u[2]) / (2 * step)
        const outside = (-3 * u[3] + 4 * u[4] - u[5]) / (2 * step)
        expect(inside / densityRatio).toBeCloseTo(outside, 5)
      }
    })
  })

  it("finds a bubble's resonance, where it scatters the most that one mode can", () => {
    const [densityRatio, speedRatio] = [1e-3, 0.23]
    // The small-argument limit: (ka)² (−ln(ka/2) − γ) = 2ρc².
    let ka = 0.01
    for (let i = 0; i < 20; i++) ka = speedRatio * Math.sqrt((2 * densityRatio) / (-Math.log(ka / 2) - 0.5772156649))
    const { re, im } = solve(ka, [circle(1, { type: 'penetrable', densityRatio, speedRatio })]).farField(ANGLES)
    expect((2 * Math.PI * Math.hypot(...re, ...im) ** 2) / ANGLES.length / (4 / ka)).toBeCloseTo(1, 5)
  })
})
