import { FUNCTIONS } from '@shared/expression/functions'
import { ExpressionError } from '@shared/expression/tokens'
import { degrees, radians } from '@shared/geometry/vec'
import { ANGLE, PLAIN, sameDimension, type Dimension, type Unit } from './unit-table'

/** A number with its dimension. */
export interface Measure extends Unit {
  /** Whether π went into it, which suggests radians. */
  hasPi?: boolean
}

export const plain = (size: number): Measure => ({ size, dimension: PLAIN })
export const isPlain = ({ dimension }: Measure): boolean => sameDimension(dimension, PLAIN)

function combined(a: Dimension, b: Dimension, power: number): Dimension {
  return [a[0] + power * b[0], a[1] + power * b[1], a[2] + power * b[2], a[3] + power * b[3]]
}

function requireAlike(a: Measure, b: Measure): void {
  if (sameDimension(a.dimension, b.dimension)) return
  throw new ExpressionError(
    isPlain(a) || isPlain(b) ? 'Give every term a unit, or none.' : 'The terms are of different kinds.',
  )
}

export function add(a: Measure, b: Measure, sign: 1 | -1): Measure {
  requireAlike(a, b)
  return { size: a.size + sign * b.size, dimension: a.dimension, hasPi: a.hasPi || b.hasPi }
}

export function multiply(a: Measure, b: Measure, power: 1 | -1 = 1): Measure {
  const size = power > 0 ? a.size * b.size : a.size / b.size
  return { size, dimension: combined(a.dimension, b.dimension, power), hasPi: a.hasPi || b.hasPi }
}

export function raise(base: Measure, exponent: Measure): Measure {
  if (!isPlain(exponent)) throw new ExpressionError('A power has no unit.')
  return { ...base, size: base.size ** exponent.size, dimension: combined(PLAIN, base.dimension, exponent.size) }
}

/** Fields are in degrees and formulas in radians, so a bare sin(30) is not guessed at. */
function inRadians(name: string, angle: Measure): number {
  if (sameDimension(angle.dimension, ANGLE)) return radians(angle.size)
  if (isPlain(angle) && (angle.hasPi || angle.size === 0)) return angle.size
  throw new ExpressionError(`Give ${name} an angle, such as 30° or 0.5 rad.`)
}

/** The functions of formula curves, with their dimensions kept. */
export function call(name: string, values: Measure[]): Measure {
  const { arity, evaluate } = FUNCTIONS[name]
  if (values.length !== arity) {
    throw new ExpressionError(`${name} takes ${arity === 1 ? 'one value' : `two values, as in ${name}(1; 2)`}.`)
  }
  const [a, b = a] = values
  const of = (x: number): number => evaluate({ value: x, slope: 0 }, { value: b.size, slope: 0 }).value
  if (name === 'pow') return raise(a, b)
  if (name === 'sqrt') return raise(a, plain(0.5))
  if (['sin', 'cos', 'tan'].includes(name)) return plain(Number(of(inRadians(name, a)).toFixed(15)))
  requireAlike(a, b)
  if (['abs', 'min', 'max'].includes(name)) return { ...a, size: of(a.size) }
  if (name !== 'atan2' && !isPlain(a)) throw new ExpressionError(`${name} takes a number without a unit.`)
  return /^a(sin|cos|tan2?)$/.test(name) ? { size: degrees(of(a.size)), dimension: ANGLE } : plain(of(a.size))
}
