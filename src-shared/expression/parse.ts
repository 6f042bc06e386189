import { LIMITS } from '@shared/limits'
import { CONSTANTS, FUNCTIONS } from './functions'
import { ExpressionError, unexpected, type Notation, type Token } from './tokens'

export type Operator = '+' | '-' | '*' | '/' | '^'

export type Expression =
  | { type: 'number'; value: number }
  | { type: 'name'; name: string }
  | { type: 'sign'; sign: '+' | '-'; operand: Expression }
  | { type: 'call'; name: string; args: Expression[] }
  | {
      type: 'operation'
      operator: Operator
      left: Expression
      right: Expression
      /** The unit after a divisor, in an entry. It belongs to the whole fraction in 1/2 in, but to the divisor in 1/2 ms. */
      unit?: Expression
    }

export class TooDeepError extends ExpressionError {}

const operation = (operator: Operator, left: Expression, right: Expression): Expression => ({
  type: 'operation',
  operator,
  left,
  right,
})

const withUnit = (value: Expression, unit?: Expression): Expression => (unit ? operation('*', value, unit) : value)

/** Parses by recursive descent. A power binds tighter than a sign, so −t² is −(t²), and it groups to the right. */
export function parseExpression(tokens: Token[], notation: Notation): Expression {
  const isFormula = notation === 'formula'
  let at = 0
  let depth = 0

  function take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    const sign = signs.find((candidate) => candidate === tokens[at]?.text)
    if (sign) at++
    return sign
  }

  function fail(): never {
    throw unexpected(tokens[at]?.text, notation)
  }

  /** A formula pasted from a program may end in a semicolon, and saved scenes hold such formulas. */
  function skipStraySeparators(): void {
    while (isFormula && take(';', ','));
  }

  function whole(): Expression {
    skipStraySeparators()
    const expression = sum()
    skipStraySeparators()
    return expression
  }

  function sum(): Expression {
    let total = product()
    for (let sign; (sign = take('+', '-'));) total = operation(sign, total, product())
    return total
  }

  function product(): Expression {
    let total = withUnit(signed(), suffix())
    for (let operator; (operator = take('*', '/'));) {
      const right = signed()
      const unit = suffix()
      if (operator === '*') total = withUnit(operation('*', total, right), unit)
      else total = { type: 'operation', operator, left: total, right, unit }
    }
    return total
  }

  /** The names that follow a value in an entry with no sign between, as in 25 mm and 2 pi rad. */
  function suffix(): Expression | undefined {
    if (isFormula || tokens[at]?.kind !== 'name') return undefined
    // An e here is more likely a broken exponent than a multiple of Euler's number.
    if (tokens[at].text === 'e') fail()
    return withUnit(power(), suffix())
  }

  /** Every bracket, sign and exponent recurses through here, so this is where the depth is counted. */
  function signed(): Expression {
    if (depth++ > LIMITS.formulaDepth) throw new TooDeepError(`The ${notation} is nested too deeply.`)
    const sign = take('+', '-')
    const expression: Expression = sign ? { type: 'sign', sign, operand: signed() } : power()
    depth--
    return expression
  }

  function power(): Expression {
    const base = atom()
    return take('^') ? operation('^', base, signed()) : base
  }

  function atom(): Expression {
    const token = tokens[at] ?? fail()
    if (token.kind === 'sign') return bracketed()
    at++
    if (token.kind === 'number') return { type: 'number', value: token.value }
    const name = token.text
    const isCall = isFormula ? tokens[at]?.text === '(' : Object.hasOwn(FUNCTIONS, name)
    return isCall ? { type: 'call', name, args: argumentList() } : { type: 'name', name }
  }

  function bracketed(): Expression {
    if (!take('(')) fail()
    const inner = whole()
    if (take(';', ',')) throw new ExpressionError('Brackets hold one value.')
    return take(')') ? inner : fail()
  }

  /** In a formula a space alone also separates arguments, since saved scenes may have it so. */
  function argumentList(): Expression[] {
    if (!take('(')) fail()
    const args = [sum()]
    while (!take(')')) {
      if (!take(';', ',') && !isFormula) fail()
      args.push(sum())
    }
    return args
  }

  const expression = whole()
  return at === tokens.length ? expression : fail()
}

function partsOf(expression: Expression): Expression[] {
  switch (expression.type) {
    case 'sign':
      return [expression.operand]
    case 'call':
      return expression.args
    case 'operation':
      return [expression.left, expression.right, ...(expression.unit ? [expression.unit] : [])]
    default:
      return []
  }
}

/** The names that an expression needs values for, each once and in the order written. Functions, pi and e are left out. */
export function namesIn(expression: Expression): string[] {
  if (expression.type !== 'name') return [...new Set(partsOf(expression).flatMap(namesIn))]
  return Object.hasOwn(CONSTANTS, expression.name) ? [] : [expression.name]
}
