import { CONSTANTS } from '@shared/expression/functions'
import type { Expression } from '@shared/expression/parse'
import { ExpressionError } from '@shared/expression/tokens'
import { add, call, isPlain, multiply, plain, raise, type Measure } from './measure'
import { unitNamed } from './unit-table'

/** The names that stand for something in the scene, such as lambda. */
export type Variables = Record<string, Measure>

/** Whether the unit in 1/2 in belongs to the whole fraction or to its divisor. */
export type UnitScope = 'fraction' | 'divisor'

/** Works out an expression with units. */
export function evaluate(expression: Expression, variables: Variables, scope: UnitScope): Measure {
  function named(name: string): Measure {
    if (Object.hasOwn(CONSTANTS, name)) return { ...plain(CONSTANTS[name]), hasPi: name === 'pi' }
    const known = Object.hasOwn(variables, name) ? variables[name] : unitNamed(name)
    if (!known) throw new ExpressionError(`“${name}” is not a known unit or name.`)
    return known
  }

  function divide(numerator: Measure, divisor: Measure, unit?: Measure): Measure {
    const quotient = multiply(numerator, divisor, -1)
    if (!unit) return quotient
    if (isPlain(unit)) throw new ExpressionError('Use brackets to show what the divisor is.')
    return multiply(quotient, unit, scope === 'fraction' && isPlain(numerator) ? 1 : -1)
  }

  function measureOf(part: Expression): Measure {
    if (part.type === 'number') return plain(part.value)
    if (part.type === 'name') return named(part.name)
    if (part.type === 'sign') return multiply(plain(part.sign === '-' ? -1 : 1), measureOf(part.operand))
    if (part.type === 'call') return call(part.name, part.args.map(measureOf))
    const left = measureOf(part.left)
    const right = measureOf(part.right)
    switch (part.operator) {
      case '+':
        return add(left, right, 1)
      case '-':
        return add(left, right, -1)
      case '*':
        return multiply(left, right)
      case '/':
        return divide(left, right, part.unit && measureOf(part.unit))
      case '^':
        return raise(left, right)
    }
  }

  return measureOf(expression)
}
