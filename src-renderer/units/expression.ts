import { CONSTANTS, FUNCTIONS } from '@shared/geometry/formula-functions'
import { add, call, isPlain, multiply, plain, raise, type Measure } from './measure'
import { EntryError, type Token } from './tokens'
import { unitNamed } from './unit-table'

/** The names that stand for something in the scene, such as lambda. */
export type Variables = Record<string, Measure>

/** Whether the unit in 1/2 in belongs to the whole fraction or to its divisor. */
export type UnitScope = 'fraction' | 'divisor'

/**
 * Works out an expression with units, by recursive descent. The parser of formula curves will not do: it has no
 * product without a sign, which is how a unit is written.
 */
export function evaluate(tokens: Token[], variables: Variables, scope: UnitScope): Measure {
  let at = 0

  function take(...signs: string[]): string | null {
    return signs.includes(tokens[at]?.text) ? tokens[at++].text : null
  }

  function fail(): never {
    throw new EntryError(at < tokens.length ? `Did not expect “${tokens[at].text}” here.` : 'The entry is unfinished.')
  }

  function sum(): Measure {
    let total = product()
    for (let sign; (sign = take('+', '-'));) total = add(total, product(), sign === '+' ? 1 : -1)
    return total
  }

  function product(): Measure {
    let total = multiply(signed(), suffix() ?? plain(1))
    for (let sign; (sign = take('*', '/'));) {
      const factor = signed()
      const unit = suffix()
      if (sign === '*') total = multiply(multiply(total, factor), unit ?? plain(1))
      else if (!unit) total = multiply(total, factor, -1)
      else if (isPlain(unit)) throw new EntryError('Use brackets to show what the divisor is.')
      else total = multiply(multiply(total, factor, -1), unit, scope === 'fraction' && isPlain(total) ? 1 : -1)
    }
    return total
  }

  /** The names that follow a value with no sign between, as in 25 mm and 2 pi rad. */
  function suffix(): Measure | null {
    if (tokens[at]?.kind !== 'name') return null
    // More likely a broken exponent than a multiple of Euler's number.
    if (tokens[at].text === 'e') fail()
    return multiply(power(), suffix() ?? plain(1))
  }

  function signed(): Measure {
    const sign = take('+', '-')
    return sign ? multiply(plain(sign === '-' ? -1 : 1), signed()) : power()
  }

  function power(): Measure {
    const base = atom()
    return take('^') ? raise(base, signed()) : base
  }

  function bracketed(): Measure[] {
    if (!take('(')) fail()
    const values = [sum()]
    while (take(';', ',')) values.push(sum())
    return take(')') ? values : fail()
  }

  function atom(): Measure {
    const token = tokens[at] ?? fail()
    if (token.kind === 'sign') {
      const [value, ...more] = bracketed()
      if (more.length > 0) throw new EntryError('Brackets hold one value.')
      return value
    }
    at++
    return token.kind === 'number' ? plain(token.value) : named(token.text)
  }

  function named(name: string): Measure {
    if (Object.hasOwn(FUNCTIONS, name)) return call(name, bracketed())
    if (Object.hasOwn(CONSTANTS, name)) return { ...plain(CONSTANTS[name]), hasPi: name === 'pi' }
    const known = Object.hasOwn(variables, name) ? variables[name] : unitNamed(name)
    if (!known) throw new EntryError(`“${name}” is not a known unit or name.`)
    return known
  }

  const value = sum()
  return at === tokens.length ? value : fail()
}
