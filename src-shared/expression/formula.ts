import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { BINARY, CONSTANTS, FUNCTIONS, type Dual, type Operation } from './functions'
import { namesIn, parseExpression, TooDeepError, type Expression } from './parse'
import { ExpressionError, tokenise } from './tokens'

type Evaluate = (t: number) => Dual

/** A function of t with its exact derivative. */
export interface Formula {
  evaluate: Evaluate
  /** The formula is smooth except where one of these is zero. */
  kinks: Evaluate[]
}

/** The numbers that a formula may use by name. */
export type NamedValues = Readonly<Record<string, number>>

/** Compiles a formula in t. Nothing in it is run as code. Throws InputError. */
export function compileFormula(text: string, values: NamedValues = {}): Formula {
  return compile(parse(text), values, { t: (t) => ({ value: t, slope: 1 }) })
}

/** A quantity that varies over the plane. */
export type Field = (x: number, y: number) => number

/** Compiles a formula in x and y, without derivatives. Nothing in it is run as code. Throws InputError. */
export function compileField(text: string, values: NamedValues = {}): Field {
  return build<Field>(parse(text), values, {
    variables: { x: (x) => x, y: (_, y) => y },
    constant: (value) => () => value,
    apply: ({ value }, [a, b]) => (b ? (x, y) => value(a(x, y), b(x, y)) : (x, y) => value(a(x, y), 0)),
  })
}

/** The value of a formula in the given names, which may not be finite. Throws InputError. */
export function evaluateFormula(text: string, values: NamedValues = {}): number {
  return compile(parse(text), values, {}).evaluate(0).value
}

/** The names that a formula needs values for, t among them if it is used. Throws InputError. */
export function namesInFormula(text: string): string[] {
  return namesIn(parse(text))
}

/** An optimisation works out the same few formulas thousands of times. */
const parsed = new Map<string, Expression>()
const MOST_PARSED = 1000

function parse(text: string): Expression {
  if (parsed.size >= MOST_PARSED) parsed.clear()
  const expression = parsed.get(text) ?? parseAfresh(text)
  parsed.set(text, expression)
  return expression
}

function parseAfresh(text: string): Expression {
  try {
    const tokens = tokenise(text, 'formula')
    const expression = parseExpression(tokens, 'formula')
    // A long sum has no brackets, but working it out recurses once for each term.
    if (tokens.length <= LIMITS.formulaLength) return expression
  } catch (error) {
    if (error instanceof TooDeepError) throw inputError(`the formula is nested more than ${LIMITS.formulaDepth} deep`)
    if (!(error instanceof ExpressionError)) throw error
    const cause = error.message[0].toLowerCase() + error.message.slice(1, -1)
    throw inputError(`the formula cannot be read: ${cause.replace(/^the formula/, 'it')}`)
  }
  throw inputError(`the formula is longer than the limit of ${LIMITS.formulaLength} characters`)
}

/** How an expression's parts become functions of one kind. */
interface Builder<Compiled> {
  variables: Record<string, Compiled>
  constant(value: number): Compiled
  apply(operation: Operation, operands: Compiled[]): Compiled
}

function build<Compiled>(root: Expression, values: NamedValues, builder: Builder<Compiled>): Compiled {
  const { variables, constant, apply } = builder

  function named(name: string): Compiled {
    const isGiven = Object.hasOwn(values, name)
    const isVariable = Object.hasOwn(variables, name)
    if (isVariable || Object.hasOwn(CONSTANTS, name)) {
      if (isGiven) throw inputError(`"${name}" already has a meaning in a formula; give the number another name`)
      return isVariable ? variables[name] : constant(CONSTANTS[name])
    }
    if (isGiven) return constant(values[name])
    const known = Object.keys({ ...variables, ...values, ...CONSTANTS })
    throw inputError(`the formula has an unknown name "${name}"; known are ${known.join(', ')}`)
  }

  function compilePart(part: Expression): Compiled {
    switch (part.type) {
      case 'number':
        return constant(part.value)
      case 'name':
        return named(part.name)
      case 'sign':
        return apply(BINARY[part.sign], [constant(0), compilePart(part.operand)])
      case 'operation':
        return apply(BINARY[part.operator], [compilePart(part.left), compilePart(part.right)])
      case 'call':
        return apply(functionNamed(part.name, part.args.length), part.args.map(compilePart))
    }
  }

  return compilePart(root)
}

function compile(root: Expression, values: NamedValues, variables: Record<string, Evaluate>): Formula {
  const kinks: Evaluate[] = []

  function apply({ evaluate, kink }: Operation, [a, b = a]: Evaluate[]): Evaluate {
    if (kink) kinks.push((t) => kink(a(t), b(t)))
    if (b !== a) return (t) => evaluate(a(t), b(t))
    return (t) => {
      const argument = a(t)
      return evaluate(argument, argument)
    }
  }

  return { evaluate: build(root, values, { variables, constant, apply }), kinks }
}

function constant(value: number): Evaluate {
  const fixed = { value, slope: 0 }
  return () => fixed
}

function functionNamed(name: string, given: number): Operation {
  if (!Object.hasOwn(FUNCTIONS, name)) {
    throw inputError(`the formula has an unknown function "${name}"; known are ${Object.keys(FUNCTIONS).join(', ')}`)
  }
  const { arity } = FUNCTIONS[name]
  if (given !== arity) throw inputError(`${name} takes ${arity === 1 ? 'one argument' : 'two arguments'}, not ${given}`)
  return FUNCTIONS[name]
}
