import { expect, test } from 'vitest'
import { compileFormula, evaluateFormula, namesInFormula } from '@shared/expression/formula'
import { FUNCTIONS } from '@shared/expression/functions'

const at = (text, t = 3) => compileFormula(text).evaluate(t)

test.each([
  ['-t^2', -9],
  ['(-t)^2', 9],
  ['2^3^2', 512],
  ['2^-t', 0.125],
  ['-2^-2', -0.25],
  ['2*-t^2', -18],
  ['1-t-1', -3],
  ['12/t/2', 2],
  ['t**2 + 1e-1 + .5', 9.6],
  ['cos(π)', -1],
  ['max(1,500)', 500],
  ['max(1 t)', 3],
  ['2*t;', 6],
])('%s follows the usual precedence', (text, value) => expect(at(text).value).toBeCloseTo(value, 13))

test.each(Object.entries(FUNCTIONS))('the slope of %s matches its differences', (name, { arity }) => {
  const text = arity === 1 ? `${name}(t^2/2)` : `${name}(t^2, 1-t/3)`
  const difference = (at(text, 0.700001).value - at(text, 0.699999).value) / 2e-6
  expect(at(text, 0.7).slope).toBeCloseTo(difference, 7)
})

test.each([
  ['2t', /cannot be read/],
  ['2 cos(t)', /write a product/],
  ['cos(t', /cannot be read/],
  ['()', /did not expect “\)”/],
  ['theta', /unknown name "theta"/],
  ['constructor(t)', /unknown function/],
  ['t.length', /did not expect “\.”/],
  ['max(2t)', /write a product/],
  ['t+'.repeat(2000) + 't', /longer than the limit/],
  ['max(t)', /two arguments/],
  ['('.repeat(900) + 't' + ')'.repeat(900), /nested/],
])('refuses bad formula %#', (text, message) => expect(() => compileFormula(text)).toThrow(message))

test('a formula takes named numbers, with or without t', () => {
  const values = { height: 3, wall_2: 0.5, größe: 4, m: 6, s: 2 }
  expect(evaluateFormula('height/6 + wall_2*sqrt(größe) + m/s', values)).toBe(4.5)
  expect(compileFormula('height*t^2', values).evaluate(2)).toEqual({ value: 12, slope: 12 })
})

test.each([
  ['hieght', { height: 3 }, 'unknown name "hieght"; known are height, pi, e'],
  ['t', {}, 'unknown name "t"'],
  ['toString', {}, 'unknown name "toString"'],
  ['2*e', { e: 0.1 }, '"e" already has a meaning'],
])('%s is refused by name', (text, values, message) => expect(() => evaluateFormula(text, values)).toThrow(message))

test('the names in a formula are reported once each, without functions and constants', () => {
  expect(namesInFormula('-cap^n + max(height/6, cap)*cos(pi*t) + 1e3')).toEqual(['cap', 'n', 'height', 't'])
})
