import { expect, test } from 'vitest'
import { MATERIALS } from '@shared/model/material-library'
import { materialOf, surfaceOfMaterial, surroundingsOf } from '@shared/model/materials'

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
