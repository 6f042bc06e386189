import { expect, test } from 'vitest'
import { resolve } from '@shared/document/resolve'
import { colourField } from '@shared/figures/field/colouring'
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'
import { Solver } from '@workers/api'
import FLOAT from '../../../resources/examples/steel-float.scene.json'

test('the stress in a shell does not set the colours of the wave around it', async () => {
  const { solution } = await new Solver().solve(resolve(FLOAT))
  const map = solution.fieldMap({ left: -0.15, right: 0.15, bottom: -0.15, top: 0.15, columns: 60, rows: 60 })
  const share = map.solid.reduce((sum, flag) => sum + flag, 0) / map.solid.length
  expect(share).toBeCloseTo((Math.PI * (0.1 ** 2 - 0.096 ** 2)) / 0.3 ** 2, 2)
  const rangeOf = (sampled) => colourField(sampled, 'total', FIELD_QUANTITIES.magnitude, 'light').range[1]
  expect(rangeOf(map)).toBeLessThanOrEqual(3)
  expect(rangeOf({ ...map, solid: undefined })).toBeGreaterThan(8)
})
