import { expect, test } from 'vitest'
import { isMadeOf, MATERIALS, ratiosOf, surroundingsOf } from '@shared/model/materials'

const around = (soundSpeed) => surroundingsOf({ frequency: 1, soundSpeed })

test('gas in the sea has the contrasts of Jech et al. 2015', () => {
  const ratios = ratiosOf(MATERIALS.gas, around(1477.3))
  expect(ratios.densityRatio).toBeCloseTo(1.24 / 1026.8, 10)
  expect(ratios.speedRatio).toBeCloseTo(345 / 1477.3, 8)
  expect(isMadeOf(ratios, MATERIALS.gas, around(1477.3))).toBe(true)
  expect(isMadeOf(ratios, MATERIALS.gas, around(1482))).toBe(false)
})

test('the fluid is told by its speed, and is not guessed otherwise', () => {
  expect(around(343).density).toBeCloseTo(1.204, 2)
  expect(around(1482).label).toBe('fresh water')
  expect([around(1), around(5000), surroundingsOf({ wavenumber: 3 })]).toEqual([null, null, null])
})
