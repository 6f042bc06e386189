import { describe, expect, it } from 'vitest'
import { excitationOf } from '@shared/model/excitation'
import { problemOf } from '@shared/model/problem'
import { cylindersOf } from '@workers/methods/multipole/cylinders'
import { truncationOrders } from '@workers/methods/multipole/orders'
import { bySeries } from './support'
import { incidentWave } from '@workers/waves/incident'

const soft = { type: 'soft' }
const hard = { type: 'hard' }
const robin = (hardness) => ({ type: 'robin', hardness })
const lined = (resistance, reactance) => ({ type: 'impedance', resistance, reactance })
const plane = (direction) => ({ type: 'plane', direction })
const point = (x, y) => ({ type: 'point', position: [x, y] })
const circle = (radius, x, y, surface) => ({ shape: { type: 'circle', radius }, position: [x, y], surface })
const sceneOf = (wavenumber, source, obstacles) => ({ format: 1, wave: { wavenumber }, source, obstacles })
const pair = (gap, surface) => [circle(1, -1 - gap / 2, 0, surface), circle(1, 1 + gap / 2, 0, surface)]
const mixed = [circle(1, 0, 0.3, lined(2, 1)), circle(0.4, 1.6, 0, hard), circle(0.7, -1, 2, robin(0.3))]
const crystal = Array.from({ length: 36 }, (_, i) => circle(0.2, i % 6, Math.floor(i / 6), i % 4 ? hard : lined(1, 0)))

const turn = (count) => Float64Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count)
const size = ({ re, im }) => Math.hypot(...re, ...im)
const difference = (a, b) => ({ re: a.re.map((v, i) => v - b.re[i]), im: a.im.map((v, i) => v - b.im[i]) })
const peak = ({ re, im }) => Math.max(...re.map((v, i) => Math.hypot(v, im[i])))

function ring({ shape, position }, offset = 0) {
  const angles = turn(240)
  const radius = shape.radius + offset
  return [angles.map((t) => position[0] + radius * Math.cos(t)), angles.map((t) => position[1] + radius * Math.sin(t))]
}

function totalField(scene, field, [x, y]) {
  const total = field.nearField(x, y, 0)
  const incident = incidentWave(excitationOf(scene.source), scene.wave.wavenumber)
  const u = new Float64Array(6)
  x.forEach((_, i) => {
    incident.sample(x[i], y[i], u)
    total.re[i] += u[0]
    total.im[i] += u[1]
  })
  return total
}

describe('the multipole series', () => {
  it('gives the published field between two soft circles', () => {
    // The value is from the tests of ultrasphere-dev/biem-helmholtz-sphere.
    const field = bySeries(sceneOf(1, plane(0), [circle(1, 0, 2, soft), circle(1, 0, -2, soft)]), 1e-12)
    const { re, im } = field.nearField(Float64Array.of(0), Float64Array.of(0), 0)
    expect(Math.hypot(re[0] + 1.3559333626, im[0] + 0.6578134487)).toBeLessThan(1e-10)
  })

  it('gives Rayleigh’s pattern for a small hard circle', () => {
    const k = 1e-6
    const angles = turn(12)
    const far = bySeries(sceneOf(k, plane(0), [circle(1, 0, 0, hard)]), 1e-10).farField(angles)
    const part = angles.map((t) => (Math.sqrt(Math.PI * k ** 3) / 4) * (2 * Math.cos(t) - 1))
    expect(size(difference(far, { re: part, im: part })) / size(far)).toBeLessThan(1e-9)
  })

  it.each([
    ['a narrow gap', sceneOf(6, plane(70), pair(0.02, soft))],
    ['a narrow gap at low frequency', sceneOf(1e-6, point(0, 0.5), pair(0.02, soft))],
    ['unequal circles', sceneOf(3, plane(200), [circle(1, 0, 0, soft), circle(0.02, 1.04, 0, soft)])],
    ['a source near the wall', sceneOf(10, point(1.01, 0), [circle(1, 0, 0, soft)])],
    ['a thousand radians', sceneOf(1000, plane(10), [circle(1, 0, 0, soft)])],
  ])('vanishes on soft walls with %s', (_, scene) => {
    const field = bySeries(scene, 1e-10)
    for (const obstacle of scene.obstacles) expect(peak(totalField(scene, field, ring(obstacle)))).toBeLessThan(1e-9)
  })

  it.each([plane(30), point(1, 1.2)])('meets ∂u/∂n + βu = 0 on other walls, for a $type wave', (source) => {
    const k = 4
    const scene = sceneOf(k, source, mixed)
    const field = bySeries(scene, 1e-12)
    const betas = [
      [k / 5, (2 * k) / 5],
      [0, 0],
      [7 / 3, 0],
    ]
    const h = 1e-4
    mixed.forEach((obstacle, j) => {
      const u = [-2, -1, 0, 1, 2].map((step) => totalField(scene, field, ring(obstacle, step * h)))
      const slope = (part, i) => (u[0][part][i] - 8 * u[1][part][i] + 8 * u[3][part][i] - u[4][part][i]) / (12 * h)
      const [betaRe, betaIm] = betas[j]
      const re = u[2].re.map((v, i) => slope('re', i) + betaRe * v - betaIm * u[2].im[i])
      const im = u[2].im.map((v, i) => slope('im', i) + betaRe * v + betaIm * u[2].re[i])
      expect(peak({ re, im })).toBeLessThan(1e-9)
    })
  })

  describe.each([
    ['mixed walls', mixed],
    ['a crystal', crystal],
  ])('for %s', (_, obstacles) => {
    const k = 4.5
    const radians = (degrees) => Float64Array.of((degrees * Math.PI) / 180)
    const solve = (direction) => bySeries(sceneOf(k, plane(direction), obstacles), 1e-10)

    it('is reciprocal', () => {
      const there = solve(20).farField(radians(130))
      const back = solve(310).farField(radians(200))
      expect(size(difference(there, back)) / size(there)).toBeLessThan(1e-9)
    })

    it('obeys the optical theorem', () => {
      const field = solve(20)
      const scattering = (size(field.farField(turn(256))) ** 2 * 2 * Math.PI) / 256
      const { re, im } = field.farField(radians(20))
      const extinction = Math.sqrt((4 * Math.PI) / k) * (im[0] - re[0])
      expect(field.absorption()).toBeGreaterThan(0.01 * scattering)
      expect(Math.abs((scattering + field.absorption()) / extinction - 1)).toBeLessThan(1e-9)
    })
  })

  describe.each([
    ['a narrow gap', sceneOf(6, plane(75), pair(0.02, hard))],
    ['a narrow gap at low frequency', sceneOf(1e-6, plane(75), pair(0.02, hard))],
    ['a source in a gap', sceneOf(2, point(0, 0.05), pair(0.1, hard))],
    ['unequal circles', sceneOf(3, plane(100), [circle(1, 0, 0, hard), circle(0.02, 1.03, 0, soft)])],
    ['surface waves', sceneOf(2, point(1.1, 0), [circle(1, 0, 0, robin(0.04))])],
    ['surface waves in a gap', sceneOf(2, plane(60), pair(0.05, robin(0.06)))],
    ['a detuned resonance', sceneOf(3, point(-1.02, 0), [circle(1, 0, 0, robin(0.0201)), circle(0.3, 1.32, 0, soft)])],
    ['grazing waves', sceneOf(150, plane(80), pair(0.1, hard))],
    ['large circles', sceneOf(100, plane(10), pair(0.3, lined(1, -2)))],
  ])('with %s', (_, scene) => {
    it('is as accurate as asked, near and far', () => {
      const fine = bySeries(scene, 1e-13)
      for (const accuracy of [1e-3, 1e-7]) {
        const field = bySeries(scene, accuracy)
        const far = fine.farField(turn(90))
        expect(size(difference(field.farField(turn(90)), far)) / size(far)).toBeLessThan(accuracy)
        const [x, y] = ring(scene.obstacles[0])
        const near = fine.nearField(x, y, 0)
        expect(peak(difference(field.nearField(x, y, 0), near)) / peak(near)).toBeLessThan(3 * accuracy)
      }
    })

    it('raises every order with every digit', () => {
      const k = scene.wave.wavenumber
      const orders = (digits) =>
        truncationOrders(cylindersOf(problemOf(scene)), excitationOf(scene.source), k, 10 ** -digits)
      for (let digits = 1; digits < 14; digits++) {
        const coarse = orders(digits)
        orders(digits + 1).forEach((order, i) => expect(order).toBeGreaterThan(coarse[i]))
      }
    })
  })

  it('scatters nothing from an empty scene', () => {
    expect(size(bySeries(sceneOf(1, plane(0), []), 1e-6).farField(turn(4)))).toBe(0)
  })

  it.each([
    [plane(0), pair(0, soft), 'obstacles[1]: obstacle 2 touches or overlaps obstacle 1'],
    [point(1, 0), pair(1, soft), 'source.position: the source lies on or inside obstacle 2'],
    [plane(0), [{ shape: { type: 'ellipse', semiAxes: [1, 2] }, surface: soft }], 'takes only circles'],
  ])('refuses a scene that it cannot solve (%#)', (source, obstacles, message) => {
    expect(() => bySeries(sceneOf(1, source, obstacles), 1e-6)).toThrow(message)
  })
})
