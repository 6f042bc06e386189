import fc from 'fast-check'
import { expect } from 'vitest'
import { readEntry, writeEntry } from '@shared/units/entry'
import { QUANTITIES } from '@shared/units/quantities'
import { damaged, hundredths, property } from '../support/properties'

const wave = { frequency: 1000, soundSpeed: 340 }
const quantity = fc.constantFrom(...Object.keys(QUANTITIES))
const size = fc.tuple(
  fc.double({ min: 1, max: 10, noNaN: true }),
  fc.integer({ min: -300, max: 300 }),
  fc.constantFrom(1, -1),
)

property(
  'a field reads what it shows, with or without its unit',
  300,
  fc.tuple(size, quantity, fc.boolean()),
  ([[digits, power, sign], kind, withUnit]) => {
    const shown = sign * digits * 10 ** power
    const { size: unit, symbol } = QUANTITIES[kind]
    const { value } = readEntry(`${writeEntry(shown)} ${withUnit ? symbol : ''}`, {}, kind, wave)
    expect(value / unit / shown).toBeCloseTo(1, 7)
  },
)

const METRES = { mm: 1e-3, cm: 1e-2, m: 1, in: 0.0254, '"': 0.0254, ft: 0.3048, λ: 0.34, lambda: 0.34 }
const length = fc.tuple(
  fc.constantFrom('+', '-', '−'),
  hundredths(0, 500),
  fc.constantFrom(1, 2, 8),
  fc.constantFrom(...Object.keys(METRES)),
)

property(
  'lengths in any units add up',
  300,
  fc.tuple(fc.array(length, { minLength: 1, maxLength: 5 }), fc.constantFrom('.', ','), fc.constantFrom('', ' ')),
  ([terms, mark, gap]) => {
    const text = terms.map(([sign, value, divisor, unit]) =>
      [sign, String(value).replace('.', mark), unit, divisor > 1 ? `/${divisor}` : ''].join(gap),
    )
    const sum = terms.reduce(
      (total, [sign, value, divisor, unit]) => total + ((sign === '+' ? value : -value) * METRES[unit]) / divisor,
      0,
    )
    expect(readEntry(text.join(gap), {}, 'length', wave).value).toBeCloseTo(sum, 9)
  },
)

const samples = [
  '2*pi/(25 mm)',
  '1/2 in + lambda/4',
  'max(1; 2)^2 * sin(30°)',
  'sqrt(4 m^2) - 1,5e-3 km',
  '343 m/s',
  '5 %',
]
const words = [...'()+-*/^,.;e"° ', 'constructor', 'log(', 'mm', 'Hz', 'π']

property(
  'any entry gives a finite number or a sentence',
  600,
  fc.tuple(damaged(samples, words), quantity),
  ([text, kind]) => {
    const entry = readEntry(text, {}, kind, wave)
    if ('error' in entry) expect(entry.error).toMatch(/\.$/)
    else expect(Number.isFinite(entry.value)).toBe(true)
  },
)
