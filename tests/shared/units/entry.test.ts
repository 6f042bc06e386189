import { afterEach, expect, test } from 'vitest'
import { displayUnits } from '@shared/units/display'
import { readEntry } from '@shared/units/entry'
import { formatLength } from '@shared/units/format'
import { stepped } from '@shared/units/stepping'

const wave = { frequency: 1000, soundSpeed: 340 }
const read = (quantity, text, rule = {}) => readEntry(text, rule, quantity, wave)

afterEach(() => void (displayUnits.length.value = displayUnits.frequency.value = 'auto'))

test.each([
  ['length', '25 mm', 0.025],
  ['length', '25mm', 0.025],
  ['length', '1,5', 1.5],
  ['length', '0,125 m', 0.125],
  ['length', '1 in + 3 mm', 0.0284],
  ['length', '1/2 in', 0.0127],
  ['length', '1" + 1/2"', 0.0381],
  ['length', '(1 + 2) cm', 0.03],
  ['length', '−3 μm', -3e-6],
  ['length', 'lambda/4', 0.085],
  ['length', '0.5λ', 0.17],
  ['length', '340 m/s / 2 kHz', 0.17],
  ['length', 'sqrt((3 mm)^2 + 16 mm^2)', 0.005],
  ['length', '2 m * sin(30°)', 1],
  ['length', 'max(1 in; 30 mm)', 0.03],
  ['frequency', '2 kHz', 2000],
  ['frequency', '2khz', 2000],
  ['frequency', '1/(2 ms)', 500],
  ['frequency', '2*f', 2000],
  ['frequency', 'c / 10 cm', 3400],
  ['speed', '36 km/h', 10],
  ['speed', '1000 ft/s', 304.8],
  ['wavenumber', '2*pi', 2 * Math.PI],
  ['wavenumber', '2pi/25 mm', 80 * Math.PI],
  ['wavenumber', '6 1/mm', 6000],
  ['wavenumber', '6 rad/m', 6],
  ['angle', 'pi/2 rad', 90],
  ['angle', '360/8', 45],
  ['angle', 'atan2(1 mm, 1 mm)', 45],
  ['ratio', '-2^2', -4],
  ['ratio', '2^3^2', 512],
  ['ratio', '8/4/2 - 1 - 1', -1],
  ['ratio', '12%', 0.12],
])('%s: %s', (quantity, text, value) => expect(read(quantity, text).value / value).toBeCloseTo(1, 12))

test.each([
  ['length', '2 kHz', 'Enter a length'],
  ['frequency', '25 mm', 'Enter a frequency'],
  ['ratio', '3 mm', 'Enter a plain number'],
  ['length', '50%', 'Enter a length'],
  ['length', '1,500', 'could be 1500 or 1.5.'],
  ['length', '1,500.5', 'without separators'],
  ['length', '1 500', 'Did not expect “500”'],
  ['length', '1 1/2 in', 'Did not expect “1”'],
  ['length', '1 in + 3', 'Give every term a unit'],
  ['length', '1 m + 1 s', 'different kinds'],
  ['length', '3 furlongs', '“furlongs” is not'],
  ['length', 'constructor', 'is not a known'],
  ['frequency', '5 mHz', '“mHz” is not'],
  ['length', '(1 + 2', 'unfinished'],
  ['length', '1e', 'Did not expect'],
  ['length', '1/0', 'no finite number'],
  ['length', 'sin(30)', 'Give sin an angle'],
  ['angle', 'pi/2', 'Add rad or °'],
  ['ratio', '1/2pi', 'Use brackets'],
  ['ratio', '('.repeat(9000), 'too long'],
])('%s refuses entry %#', (quantity, text, reason) => expect(read(quantity, text).error).toContain(reason))

test('bare numbers, limits and readings follow the display units', () => {
  displayUnits.length.value = 'in'
  displayUnits.frequency.value = 'kHz'
  expect([read('length', '2'), read('length', '2 m'), read('frequency', '2.5')].map(({ value }) => value)).toEqual([
    0.0508, 2, 2500,
  ])
  expect(read('length', '3', { most: 0.0254 }).error).toBe('Must be at most 1 in.')
  expect(formatLength(0.254)).toBe('10 in')
})

test.each([
  ['length', {}, 0.01, -1, 0],
  ['length', {}, 0, -10, -0.1],
  ['length', { positive: true }, 0.002, 1, 0.0021],
  ['frequency', { positive: true }, 2500, 1, 2600],
  ['frequency', { positive: true }, 1000, -1, 990],
  ['angle', {}, 30, 0.1, 30.1],
  ['ratio', { least: 0, most: 1 }, 0.95, 10, 1],
  ['ratio', { whole: true }, 6, 0.1, 7],
  ['ratio', { step: 'decade' }, 1e-4, -1, 1e-5],
])('a %s with %j steps from %f by %f to %f', (quantity, rule, value, steps, next) => {
  expect(stepped(value, steps, { quantity, rule, wavelength: 0.34 })).toBe(next)
})
