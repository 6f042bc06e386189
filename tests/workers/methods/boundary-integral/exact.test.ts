import { describe, expect, test } from 'vitest'
import { bySeries } from '../multipole/support'
import { OUTLINES } from '../../../support/outlines'
import { apart, circle, HARD, KITE, LINED, ROBIN, scene, SOFT } from '../../../support/scenes'
import { ANGLES, byIntegrals, difference, passes, sampled } from './support'

const rod = (surface, radius = 1, position = [0, 0]) => ({ shape: circle(radius), surface, position })
const tolerance = 1e-8

describe('against the multipole series', () => {
  const SCENES = {
    'mixed walls': [[rod(SOFT), rod(HARD, 0.5, [2, 0]), rod(LINED, 0.7, [0, 2]), rod(ROBIN, 0.2, [-1.5, 0])], { k: 4 }],
    'a gap of 0.2 %': [[rod(HARD), rod(HARD, 1, [0, 2.002])], { k: 1 }],
    'a source near the wall': [[rod(HARD)], { source: { type: 'point', position: [1.05, 0] } }],
    'a tiny soft rod': [[rod(SOFT)], { k: 1e-6 }],
    'a tiny hard rod': [[rod(HARD)], { k: 1e-6 }],
    'ka = 50': [[rod(HARD)], { k: 50 }],
    'nanometres, far from the origin': [[rod(LINED, 1e-9, [1e-5, 0])], { k: 3e9 }],
    'a hard rod at the first zero of J₀': [[rod(HARD)], { k: 2.404825557695773 }],
    'a soft rod at the first zero of J₁': [[rod(SOFT)], { k: 3.831705970207512 }],
    'a soft rod at the fifth zero of J₀': [[rod(SOFT)], { k: 14.93091770848779 }],
    'a lined rod at the first zero of J₅': [[rod(LINED)], { k: 8.771483815959954 }],
    'a soft rod at the first zero of J₁′': [[rod(SOFT)], { k: 1.841183781340659 }],
  }
  test.each(Object.keys(SCENES))('%s', async (name) => {
    const given = scene(SCENES[name][0], { ...SCENES[name][1], tolerance })
    const [{ field, shortfall }, exact] = [await byIntegrals(given), bySeries(given, 1e-12)]
    expect(shortfall).toBeUndefined()
    expect(difference(field.farField(ANGLES), exact.farField(ANGLES))).toBeLessThan(tolerance)
    expect(Math.abs(field.absorption() - exact.absorption())).toBeLessThanOrEqual(1e-7 * exact.absorption() + 1e-20)
  })

  test.each([0, 1e-4])('near fields down to the wall, to accuracy %d', async (accuracy) => {
    const given = scene([rod(LINED), rod(SOFT, 0.5, [0, 4])], { tolerance })
    const heights = [0, 1e-12, 1e-8, 1e-5, 1e-2, 0.3, 1.5, 30]
    const [x, y] = [Math.cos, Math.sin].map((along) =>
      Float64Array.from({ length: 2000 }, (_, i) => (1 + heights[i % heights.length]) * along(i)),
    )
    const { field } = await byIntegrals(given)
    const [found, exact] = [field.nearField(x, y, accuracy), bySeries(given, 1e-13).nearField(x, y, 0)]
    const errors = found.re.map((re, i) => Math.hypot(re - exact.re[i], found.im[i] - exact.im[i]))
    expect(Math.max(...errors)).toBeLessThan(Math.max(accuracy, 10 * tolerance))
  })
})

test('the published far field of the soft kite', async () => {
  const { observables: farField } = await byIntegrals(
    scene([{ shape: KITE, surface: SOFT }], { k: 1, direction: 0, tolerance }),
  )
  expect(apart([farField.re[0], farField.im[0]], [-1.6274575, 0.60222591])).toBeLessThan(1e-8)
})

// A soft wall around a source cancels the source's wave everywhere outside. It leaves a field inside, so the
// wavenumber is one at which these bodies cannot resonate and only the wall's own equation is used.
test.each(['kite', 'blob', 'astroid', 'square', 'notch', 'tiny chamfer'])('a source inside the %s', (name) => {
  const { shape, inside } = OUTLINES[name]
  const source = { type: 'point', position: inside }
  const [field] = passes({ shape, surface: SOFT }, 1.5, source, [1e-6])
  const [x, y] = [Math.cos, Math.sin].map((along) => ANGLES.map((angle) => 2.2 * along(angle)))
  const { re, im } = sampled(source, 1.5, x, y)
  const exact = { re: re.map((value) => -value), im: im.map((value) => -value) }
  expect(difference(field.nearField(x, y, 0), exact)).toBeLessThan(1e-6)
})
