import { describe, expect, it } from 'vitest'
import { bySeries } from '../multipole/support'
import { ANGLES, byIntegrals, difference, passes } from './support'

const medium = (densityRatio, speedRatio, loss = 0) => ({ type: 'penetrable', densityRatio, speedRatio, loss })
const circle = (radius, surface, position = [0, 0]) => ({ shape: { type: 'circle', radius }, surface, position })
const CORNERS = [
  [-0.7, -0.7],
  [0.7, -0.7],
  [0.7, 0.7],
  [-0.7, 0.7],
]
const square = (surface) => ({ shape: { type: 'polygon', points: CORNERS }, surface })
const plane = (direction) => ({ type: 'plane', direction })
const sceneOf = (wavenumber, obstacles, tolerance, source = plane(20)) => ({
  format: 1,
  wave: { wavenumber },
  source,
  obstacles,
  solver: { method: 'boundary-integral', tolerance },
})
const at = (field, points) =>
  field.nearField(...[0, 1].map((axis) => Float64Array.from(points, (point) => point[axis])), 0)

describe('boundary integrals on penetrable bodies', () => {
  it("reproduce MPSpack's trefoil", async () => {
    const shape = { type: 'curve', x: '(1+0.2*cos(3*t))*cos(t)', y: '(1+0.2*cos(3*t))*sin(t)' }
    const { field } = await byIntegrals(sceneOf(8, [{ shape, surface: medium(1, 1 / 1.4) }], 1e-7, plane(81)))
    const { re, im } = at(field, [[1, 1]])
    expect(Math.hypot(re[0] - 1.1764526357, im[0] + 0.7983668178)).toBeLessThan(1e-8)
  })

  const tissue = medium(1.001, 0.999, 1e-4)
  it.each([
    ['tissue', 5, [circle(1, tissue)]],
    ['gas', 3, [circle(1, medium(1e-3, 0.23))]],
    ['a bubble at its resonance', 0.0043, [circle(1, medium(1e-3, 0.23))]],
    ['a dense, fast body', 4, [circle(1, medium(1e4, 4))]],
    ['heavy loss', 2, [circle(1, medium(3, 0.8, 2))]],
    ['a zero of J₁ outside', 3.8317059702075125, [circle(1, medium(1, 0.7))]],
    ['a zero of J₀ inside', 2.404825557695773 / 2, [circle(1, medium(2, 0.5))]],
    [
      'mixed walls',
      3,
      [
        circle(1, medium(2, 0.7, 0.1)),
        circle(0.5, tissue, [0, -2]),
        circle(0.4, { type: 'soft' }, [2, 0]),
        circle(0.5, { type: 'impedance', resistance: 2 }, [-2, 0]),
      ],
    ],
  ])('agree with the series for %s', async (_, wavenumber, obstacles) => {
    const scene = sceneOf(wavenumber, obstacles, 1e-7, { type: 'point', position: [-2, 3] })
    const [{ field, errorEstimate }, series] = [await byIntegrals(scene), bySeries(scene, 1e-12)]
    const points = [
      [0, 0],
      [0.3, -0.5],
      [0.59994, 0.79992],
      [0.6, 0.8],
      [1.5, 1],
      [0.1, -2.1],
    ]
    expect(errorEstimate).toBeLessThan(1e-7)
    expect(difference(field.farField(ANGLES), series.farField(ANGLES))).toBeLessThan(errorEstimate + 1e-11)
    expect(difference(at(field, points), at(series, points))).toBeLessThan(1e-6)
    expect(Math.abs(field.absorption() - series.absorption())).toBeLessThanOrEqual(1e-7 * series.absorption())
  })

  it.each([
    ['a lossy', medium(1.8, 0.8, 0.05)],
    ['a faint', medium(1.001, 1.001, 1e-5)],
    ['a gas-filled', medium(1e-3, 0.23, 0.01)],
  ])('keep the optical theorem and a continuous field on %s square', async (_, surface) => {
    const wavenumber = 2
    const { field, errorEstimate } = await byIntegrals(sceneOf(wavenumber, [square(surface)], 1e-5, plane(18)))
    expect(errorEstimate).toBeLessThan(1e-5)
    const { re, im } = field.farField(ANGLES)
    const scattering = (2 * Math.PI * Math.hypot(...re, ...im) ** 2) / ANGLES.length
    const extinction = -Math.sqrt((4 * Math.PI) / wavenumber) * (re[2] - im[2])
    expect(field.absorption()).toBeGreaterThan(0)
    expect((scattering + field.absorption()) / extinction).toBeCloseTo(1, 4)

    const across = (gap) =>
      at(field, [
        [0.7 + gap, 0.2],
        [-0.5, -0.7 - gap],
      ])
    for (const gap of [-1e-7, 1e-7]) expect(difference(across(gap), across(0))).toBeLessThan(1e-4)
  })

  it('give a map the values that they give single points', () => {
    for (const surface of [tissue, medium(2, 0.7), medium(2, 0.7, 0.1)]) {
      const [field] = passes(circle(1, surface), 3, plane(20), [1e-8])
      const points = Array.from({ length: 900 }, (_, i) => [(i % 30) / 12 - 1.2, Math.floor(i / 30) / 12 - 1.2])
      expect(difference(at(field, points), at(bySeries(sceneOf(3, [circle(1, surface)]), 1e-12), points))).toBeLessThan(
        1e-7,
      )
    }
  })

  it('ring at a resonance of the inside, and steadily from pass to pass', () => {
    const ringing = (wavenumber) =>
      passes(square(medium(1e-3, 0.23)), wavenumber, plane(0), [1e-3, 1e-4]).map((field) => field.ringing[0])
    // The lowest mode of a square with rigid walls that has a node.
    const resonance = (0.23 * Math.PI) / 1.4
    const [on, off] = [ringing(resonance), ringing(1.2 * resonance)]
    expect(on[1]).toBeGreaterThan(20 * off[1])
    for (const [first, second] of [on, off]) expect(second / first).toBeCloseTo(1, 1)
  })

  it('find that a body of the fluid itself scatters nothing', () => {
    const [field] = passes(circle(1, medium(1, 1)), 3, plane(0), [1e-6])
    const { re, im } = field.farField(ANGLES)
    expect(Math.hypot(...re, ...im)).toBeLessThan(1e-13)
    expect(field.unknowns).toBeLessThan(200)
  })
})
