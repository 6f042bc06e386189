import { expect, test } from 'vitest'
import { readEntry, writeEntry, writeWithin } from '@shared/units/entry'
import { formatFixed, formatLength, formatScientific } from '@shared/units/format'

test.each([
  [' 0.25 ', 0.25],
  ['1E-3', 0.001],
  ['−4', -4],
  ['.5', 0.5],
])('reads %j', (text, value) => expect(readEntry(text)).toEqual({ value }))

test.each(['', 'abc', '0x10', '1.2.3', '1e999', 'Infinity'])('refuses %j', (text) => {
  expect(readEntry(text)).toHaveProperty('error')
})

test('names the limit that an entry breaks', () => {
  expect(readEntry('0', { positive: true }).error).toMatch(/greater than 0/)
  expect(readEntry('1e-12', { least: 1e-10 }).error).toMatch(/at least 1e-10/)
  expect(readEntry('1', { most: 1 })).toEqual({ value: 1 })
})

test('writes numbers for people', () => {
  expect([0.1 + 0.2, 1e-4, 2500].map(writeEntry)).toEqual(['0.3', '1e-4', '2500'])
  expect([0.25, -0.1234567, 1.23456e-4].map((value) => writeWithin(value, 7))).toEqual(['0.25', '-0.1235', '1.23e-4'])
  expect([5e-5, 0.1372, 250, 12_000].map((metres) => formatLength(metres))).toEqual([
    '50 µm',
    '137.2 mm',
    '250 m',
    '12 km',
  ])
  expect(formatScientific(-9.96e-11)).toBe('−1.0 × 10⁻¹⁰')
  expect(formatFixed(-0.001, 1)).toBe('0.0')
})
