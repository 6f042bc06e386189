import { expect, test } from 'vitest'
import { placeText } from '@shared/text/places'
import { readEntry, writeEntry } from '@shared/units/entry'
import { formatComplex, formatLength } from '@shared/units/format'

test('rows of zeros become an exponent that can be typed back', () => {
  const values = [1e10, -3e6, 2.45e9, 1234567, 500_000]
  expect(values.map(writeEntry)).toEqual(['10e9', '-3e6', '2.45e9', '1234567', '500000'])
  expect(values.map((value) => readEntry(writeEntry(value)).value)).toEqual(values)
})

test('round-off is written as zero, and a small length is not', () => {
  expect(formatLength(0.1 + 0.2 - 0.3)).toBe('0 m')
  expect(formatLength(2e-8)).toBe('0.02 µm')
  expect(formatComplex([Math.cos(Math.PI / 2), 1])).toBe('0 + 1i')
})

test.each([
  [['obstacles', 1, 'shape', 'points', 2, 1], 'Obstacle 2, shape, point 3, y'],
  [['obstacles', 0, 'parts', 0, 'surface', 'permittivity', 1], '“Mast”, part 1, surface, permittivity, imaginary part'],
  [['wave', 'soundSpeed'], 'Wave, sound speed'],
  [['variants', 0, 'parameters', 'capWidth'], 'Variant 1, parameter “capWidth”'],
  [['probes', 0, 0], 'Probe 1, x'],
])('%j is said in words', (path, words) => {
  expect(placeText(path, { obstacles: [{ name: 'Mast' }, {}] })).toBe(words)
})
