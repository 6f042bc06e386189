import jsep from 'jsep'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { BINARY, CONSTANTS, FUNCTIONS, type Dual, type Operation } from './formula-functions'

type Evaluate = (t: number) => Dual

/** A function of t with its exact derivative. */
export interface Formula {
  evaluate: Evaluate
  /** The formula is smooth except where one of these is zero. */
  kinks: Evaluate[]
}

const TOO_DEEP = `the formula is nested more than ${LIMITS.formulaDepth} deep`
const OPEN_BRACKET = '('.charCodeAt(0)

jsep.addBinaryOp('^', 11, true)
// jsep binds a sign tighter than any operator and forgets brackets; keeping them tells −t² from (−t)².
jsep.hooks.add('gobble-token', function (env) {
  if (this.code === OPEN_BRACKET) env.node = { type: 'Group', inner: this.gobbleGroup() }
})

function is<Type extends jsep.CoreExpression['type']>(
  node: jsep.Expression,
  type: Type,
): node is Extract<jsep.CoreExpression, { type: Type }> {
  return node.type === type
}

function isNode(value: unknown): value is jsep.Expression {
  return typeof value === 'object' && value !== null && 'type' in value
}

function parse(text: string): jsep.Expression {
  try {
    return jsep(text.replaceAll('**', '^').replaceAll('−', '-').replaceAll('π', 'pi'))
  } catch (error) {
    if (error instanceof RangeError) throw inputError(TOO_DEEP)
    throw inputError(`the formula cannot be read: ${error instanceof Error ? error.message : String(error)}`)
  }
}

/** Compiles a formula in t. Nothing in it is run as code. */
export function compileFormula(text: string): Formula {
  const kinks: Evaluate[] = []

  function apply({ evaluate, kink }: Operation, [a, b = a]: Evaluate[]): Evaluate {
    if (kink) kinks.push((t) => kink(a(t), b(t)))
    if (b !== a) return (t) => evaluate(a(t), b(t))
    return (t) => {
      const only = a(t)
      return evaluate(only, only)
    }
  }

  function compile(node: jsep.Expression, depth: number): Evaluate {
    if (depth > LIMITS.formulaDepth) throw inputError(TOO_DEEP)
    const inner = (child: jsep.Expression): Evaluate => compile(child, depth + 1)
    if (node.type === 'Group' && isNode(node.inner)) return inner(node.inner)
    if (is(node, 'Literal') && typeof node.value === 'number') return constant(node.value)
    if (is(node, 'Identifier')) return variable(node.name)
    if (is(node, 'UnaryExpression') && (node.operator === '-' || node.operator === '+')) {
      return apply(BINARY[node.operator], [constant(0), inner(node.argument)])
    }
    if (is(node, 'BinaryExpression') && Object.hasOwn(BINARY, node.operator)) {
      const { left, right, operator } = node
      if (operator === '^' && is(left, 'UnaryExpression')) {
        return inner({ ...left, argument: { ...node, left: left.argument } })
      }
      return apply(BINARY[operator], [inner(left), inner(right)])
    }
    if (is(node, 'CallExpression') && is(node.callee, 'Identifier')) {
      return apply(functionNamed(node.callee.name, node.arguments.length), node.arguments.map(inner))
    }
    throw inputError('the formula may hold only numbers, t, pi, functions and + - * / ^; write a product as 2*t')
  }

  return { evaluate: compile(parse(text), 0), kinks }
}

function constant(value: number): Evaluate {
  const fixed = { value, slope: 0 }
  return () => fixed
}

function variable(name: string): Evaluate {
  if (name === 't') return (t) => ({ value: t, slope: 1 })
  if (Object.hasOwn(CONSTANTS, name)) return constant(CONSTANTS[name])
  throw inputError(`the formula has an unknown name "${name}"; the variable is t, and the constants are pi and e`)
}

function functionNamed(name: string, given: number): Operation {
  if (!Object.hasOwn(FUNCTIONS, name)) {
    throw inputError(`the formula has an unknown function "${name}"; known are ${Object.keys(FUNCTIONS).join(', ')}`)
  }
  const { arity } = FUNCTIONS[name]
  if (given !== arity) throw inputError(`${name} takes ${arity === 1 ? 'one argument' : 'two arguments'}, not ${given}`)
  return FUNCTIONS[name]
}
