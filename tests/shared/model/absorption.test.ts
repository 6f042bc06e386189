import { expect, test } from 'vitest'
import { airAbsorption, attenuationOf } from '@shared/model/air'
import { equivalentFluid, liningAdmittance } from '@shared/model/porous'

const air = (frequency) => ({ frequency, soundSpeed: 343 })
const PORES = { porosity: 0.98, tortuosity: 1.02, viscousLength: 90e-6, thermalLength: 180e-6 }

// Computed by an independent program, for 50 mm of 20,000 Pa·s/m² on a hard back.
test.each([
  ['miki', {}, [0.01608, 0.26253, 0.93658, 0.98197]],
  ['delany-bazley', {}, [-0.00944, 0.22225, 0.94278, 0.98533]],
  ['johnson-champoux-allard', PORES, [0.01665, 0.29262, 0.894, 0.97433]],
])('the model %s gives the absorption at normal incidence', (model, pores, expected) => {
  ;[50, 250, 1000, 4000].forEach((frequency, i) => {
    const { re, im } = liningAdmittance({ model, flowResistivity: 20_000, thickness: 0.05, ...pores }, air(frequency))
    expect((4 * re) / ((1 + re) ** 2 + im ** 2)).toBeCloseTo(expected[i], 5)
  })
})

test('a thick lining is an endless one, and a wave decays in it', () => {
  const material = { flowResistivity: 20_000 }
  const endless = liningAdmittance(material, air(1000))
  const thick = liningAdmittance({ ...material, thickness: 1000 }, air(1000))
  expect([thick.re, thick.im]).toEqual([expect.closeTo(endless.re, 14), expect.closeTo(endless.im, 14)])
  expect(equivalentFluid(material, air(1000)).index.im).toBeGreaterThan(0)
})

// From transcriptions of the table in ISO 9613-1, whose bands are at their exact middles.
test.each([
  [20, 50, 1000, 4.66],
  [10, 50, 1000 * 10 ** 0.6, 46.7],
  [15, 100, 10_000, 105],
])('air at %d °C and %d percent absorbs the tabled dB/km at %d Hz', (temperature, humidity, frequency, expected) => {
  const nepers = airAbsorption({ temperature, humidity }, frequency)
  expect(Number((8686 * nepers).toPrecision(3))).toBe(expected)
  expect(attenuationOf({ ...air(frequency), air: { temperature, humidity } })).toBe(nepers)
})
