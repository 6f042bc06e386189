import { expect, test } from 'vitest'
import { MATERIALS } from '@shared/model/material-library'
import { normalAbsorption } from '@shared/model/surfaces'
import { asMaterial, materialOf, surfaceOfMaterial, surroundingsOf } from '@shared/model/materials'

const around = (soundSpeed) => surroundingsOf({ frequency: 1, soundSpeed })

test('gas in the sea has the contrasts of Jech et al. 2015', () => {
  const sea = { frequency: 1, soundSpeed: 1477.3 }
  const gas = surfaceOfMaterial(MATERIALS[0], sea)
  expect(gas.densityRatio).toBeCloseTo(1.24 / 1026.8, 10)
  expect(gas.speedRatio).toBeCloseTo(345 / 1477.3, 8)
  expect(materialOf(gas, sea).label).toBe('Gas (air)')
  expect(materialOf(gas, { ...sea, soundSpeed: 1482 })).toBeUndefined()
})

test('the fluid is told by its speed, and is not guessed otherwise', () => {
  expect(around(343).density).toBeCloseTo(1.204, 2)
  expect(around(1482).label).toBe('fresh water')
  expect([around(1), around(5000), surroundingsOf({ wavenumber: 3 })]).toEqual([null, null, null])
})

test('tungsten carbide is a solid, and a material that is saved holds in another fluid', () => {
  const sea = { frequency: 1, soundSpeed: 1477.3 }
  const carbide = surfaceOfMaterial(
    MATERIALS.find(({ label }) => label === 'Tungsten carbide'),
    sea,
  )
  expect(carbide).toMatchObject({ type: 'elastic', shearSpeedRatio: expect.closeTo(4171 / 1477.3, 7) })
  const own = asMaterial('Mine', { ...carbide, densityRatio: 10 }, sea)
  expect(surfaceOfMaterial(own, { frequency: 1, soundSpeed: 1482 }).densityRatio).toBeCloseTo(10_268 / 998, 7)
})

test.each([
  ['miki', 0.93658],
  ['delany-bazley', 0.94278],
])('50 mm of 20 kPa·s/m² absorbs at 1 kHz what the model %s gives', (model, share) => {
  const lining = { type: 'lining', flowResistivity: 20_000, thickness: 0.05, model }
  expect(normalAbsorption(lining, { frequency: 1000, soundSpeed: 343 })).toBeCloseTo(share, 4)
})
