import { expect, test } from 'vitest'
import { unitHint } from '@renderer/features/import/unit-hint'

const assumed = { name: 'm', metres: 1, from: 'default' }
const named = { name: 'mm', metres: 1e-3, from: 'file' }

test('an assumed unit is doubted sooner than a named one', () => {
  expect(unitHint(3, assumed)).toBeNull()
  expect(unitHint(120, assumed)).toContain('In millimetres it would be 0.12.')
  expect(unitHint(120, named)).toBeNull()
})

test('a size past the limit, or far below a wavelength, is doubted whoever named the unit', () => {
  expect(unitHint(400, named)).toContain('past the limit of 300')
  expect(unitHint(0.002, named)).toContain('In metres it would be 2.')
})
