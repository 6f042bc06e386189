import { expect, test } from 'vitest'
import { InputError } from '@shared/input-error'
import { scatteringCrossSection } from '@workers/fields/far-field'
import { OUTLINES } from '../../../support/outlines'
import { apart, around, circle, HARD, LINED, polygon, scene, SOFT, SQUARE } from '../../../support/scenes'
import { ANGLES, byIntegrals, difference, passes } from './support'

const PLANE = { type: 'plane', direction: 50 }
const SHAPES = { square: SQUARE, foil: OUTLINES.foil.shape, spike: polygon(-1, -0.01, 1, 0, -1, 0.01) }

test.each(Object.keys(SHAPES).flatMap((name) => [SOFT, HARD].map((surface) => [surface.type, name, surface])))(
  'each pass on a %s %s at least halves the error',
  (_, name, surface) => {
    const fields = passes({ shape: SHAPES[name], surface }, 3, PLANE, [1e-3, 1e-4, 1e-5, 1e-8])
    const farFields = fields.map((field) => field.farField(ANGLES))
    const errors = farFields.slice(0, 3).map((farField) => difference(farField, farFields[3]))
    expect(errors[1]).toBeLessThan(errors[0] / 2)
    expect(errors[2]).toBeLessThan(errors[1] / 2)
    expect(errors[2]).toBeLessThan(difference(farFields[1], farFields[2]))
  },
)

test('the far field of a tiny soft square gives its logarithmic capacity', async () => {
  const k = 1e-6
  const { observables: farField } = await byIntegrals(scene([{ shape: SQUARE, surface: SOFT }], { k, tolerance: 1e-8 }))
  // Γ(1/4)²/4π^(3/2) of the side. The mean of F is that of a circle of this radius, to order (ka)².
  const capacity = (1.4 * 3.625609908221908 ** 2) / (4 * Math.PI ** 1.5)
  const y0 = (2 / Math.PI) * (Math.log((k * capacity) / 2) + 0.5772156649015329)
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length
  const exact = Math.sqrt(2 / (Math.PI * k)) / Math.hypot(1, y0)
  expect(Math.hypot(mean(farField.re), mean(farField.im)) / exact).toBeCloseTo(1, 8)
})

test.each([SOFT, HARD])('a $type square is no different at an eigenvalue of its inside', (surface) => {
  const resonant = (Math.PI / 1.4) * Math.hypot(1, 2)
  const [below, at, above] = [-1e-4, 0, 1e-4].map((shift) =>
    passes({ shape: SQUARE, surface }, resonant + shift, PLANE, [1e-6])[0].farField(ANGLES),
  )
  const between = {
    re: below.re.map((re, i) => (re + above.re[i]) / 2),
    im: below.im.map((im, i) => (im + above.im[i]) / 2),
  }
  expect(difference(at, between)).toBeLessThan(1e-7)
})

test.each([
  ['a lined notch', OUTLINES.notch.shape, LINED],
  ['a hard astroid', OUTLINES.astroid.shape, HARD],
  ['a curve whose parameter races', { type: 'curve', x: 'cos(t)', y: 'sign(sin(t))*abs(sin(t))^0.4' }, HARD],
  ['many facets', { type: 'polygon', points: around(320, (t) => [Math.cos(t), 0.6 * Math.sin(t)]) }, HARD],
])('%s obeys the optical theorem', async (_, shape, surface) => {
  const k = 4
  const {
    field,
    observables: farField,
    shortfall,
  } = await byIntegrals(scene([{ shape, surface }], { k, direction: 0, tolerance: 1e-5 }))
  const extinction = 2 * Math.sqrt(Math.PI / k) * (farField.im[0] - farField.re[0])
  expect(shortfall).toBeUndefined()
  expect((scatteringCrossSection(farField) + field.absorption()) / extinction).toBeCloseTo(1, 5)
})

test('a source by a wall and a probe on a corner can change places', async () => {
  const [near, corner] = [
    [0.7001, 0.2],
    [-0.7, 0.700001],
  ]
  // A probe may err by ten tolerances.
  const heard = async (position, probe) => {
    const source = { type: 'point', position }
    const given = scene([{ shape: SQUARE, surface: HARD }], { k: 3, source, probes: [probe], tolerance: 1e-6 })
    return (await byIntegrals(given)).probes[0].total
  }
  expect(apart(await heard(near, corner), await heard(corner, near))).toBeLessThan(1e-5)
})

test('a hairpin at a knot of a thin spline does not escape the estimate', async () => {
  const { points } = polygon(0.53, 0.0035, 0.099, 0.038, -0.954, 0.0166, -0.551, -0.0023, -0.167, -0.032, 0.216, -0.012)
  const [rough, close] = await Promise.all(
    [1e-2, 1e-8].map((tolerance) =>
      byIntegrals(
        scene([{ shape: { type: 'spline', points }, surface: LINED }], { k: 0.144, direction: 121, tolerance }),
      ),
    ),
  )
  expect(difference(rough.observables, close.observables)).toBeLessThan(rough.errorEstimate)
})

test('a tolerance that round-off forbids at a cusp is reported as missed', async () => {
  const answer = await byIntegrals(scene([{ shape: OUTLINES.moon.shape, surface: SOFT }], { k: 1, tolerance: 1e-9 }))
  expect(answer.shortfall).toMatch(/round-off/)
})

test('too many unknowns are refused, with the limit', async () => {
  const rods = Array.from({ length: 400 }, (_, i) => ({ shape: circle(1), surface: SOFT, position: [3 * i, 0] }))
  const refusal = await byIntegrals(scene(rods)).catch((error) => error)
  expect(refusal).toBeInstanceOf(InputError)
  expect(refusal.message).toMatch(/limit of 8,000 unknowns/)
})
