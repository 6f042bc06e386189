import { expect, test } from 'vitest'
import { compileFormula } from '@shared/geometry/formula'
import { FUNCTIONS } from '@shared/geometry/formula-functions'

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
  ['()', /only numbers/],
  ['theta', /unknown name "theta"/],
  ['constructor(t)', /unknown function/],
  ['t.length', /only numbers/],
  ['max(t)', /two arguments/],
  ['('.repeat(900) + 't' + ')'.repeat(900), /nested/],
])('refuses bad formula %#', (text, message) => expect(() => compileFormula(text)).toThrow(message))
