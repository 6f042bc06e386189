import { frequencyOf, speedOf, wavenumberOf } from '@shared/document/quantities'
import type { Wave } from '@shared/document/schema'
import { parseExpression } from '@shared/expression/parse'
import { ExpressionError, tokenise, type Token } from '@shared/expression/tokens'
import { evaluate, type Variables } from './evaluate'
import { isPlain } from './measure'
import { QUANTITIES, type Quantity } from './quantities'
import { withoutNoise } from './rounding'
import { FREQUENCY, LENGTH, PLAIN, sameDimension, SPEED, WAVENUMBER } from './unit-table'

/** What a field accepts, in the scene's units. */
export interface NumberRule {
  positive?: boolean
  least?: number
  most?: number
  whole?: boolean
  /** What an arrow key adds, or 'decade' for a factor of ten. By default it suits the value. */
  step?: number | 'decade'
}

export type Entry = { value: number } | { error: string }

const MOST_TOKENS = 200

function variablesOf(wave: Wave): Variables {
  const k = wavenumberOf(wave)
  const always = { lambda: { size: (2 * Math.PI) / k, dimension: LENGTH }, k: { size: k, dimension: WAVENUMBER } }
  const frequency = frequencyOf(wave)
  const speed = speedOf(wave)
  if (frequency === undefined || speed === undefined) return always
  return { ...always, f: { size: frequency, dimension: FREQUENCY }, c: { size: speed, dimension: SPEED } }
}

/** The two readings of 1/2 in differ in dimension, so at most one fits the field. */
function valueOf(tokens: Token[], quantity: Quantity, variables: Variables): number {
  const { noun, example, dimension, size, keptIn = 1 } = QUANTITIES[quantity]
  const mismatch = new ExpressionError(`Enter ${noun}, such as ${example}.`)
  if (tokens.length === 0 || (quantity !== 'ratio' && tokens.some(({ text }) => text === '%'))) throw mismatch
  if (tokens.length > MOST_TOKENS) throw new ExpressionError('The entry is too long.')

  const expression = parseExpression(tokens, 'entry')
  const readings = (['fraction', 'divisor'] as const).map((scope) => {
    try {
      return evaluate(expression, variables, scope)
    } catch (error) {
      if (error instanceof ExpressionError) return error
      throw error
    }
  })
  const measures = readings.filter((reading) => 'dimension' in reading)
  const fitting = measures.find((measure) => sameDimension(measure.dimension, dimension))
  if (fitting) return fitting.size / keptIn
  const bare = measures.find(isPlain)
  if (!bare) throw measures.length > 0 ? mismatch : readings[0]
  if (quantity === 'angle' && bare.hasPi) throw new ExpressionError('Add rad or ° to say which is meant.')
  return bare.size * size
}

/** Why a field refuses a value, if it does. */
export function breach(value: number, rule: NumberRule, quantity: Quantity): string | null {
  const { positive, least, most, whole } = rule
  const { size, symbol } = QUANTITIES[quantity]
  const shown = (limit: number): string => `${writeEntry(limit / size)} ${symbol}`.trim().replace(' °', '°')
  if (!Number.isFinite(value)) return 'This gives no finite number.'
  if (whole && !Number.isInteger(value)) return 'Must be a whole number.'
  if (positive && value <= 0) return 'Must be greater than 0.'
  if (least !== undefined && value < least) return `Must be at least ${shown(least)}.`
  if (most !== undefined && value > most) return `Must be at most ${shown(most)}.`
  return null
}

/** A unit such as °C or dB/cm has no others to convert from, so it is not in the table. It may still be typed. */
function withoutOwnUnit(text: string, quantity: Quantity): string {
  const { dimension, symbol } = QUANTITIES[quantity]
  const typed = text.trimEnd()
  return dimension === PLAIN && symbol && typed.endsWith(symbol) ? typed.slice(0, -symbol.length) : text
}

/** Reads what was typed into the scene's units. A bare number is in the display unit; the wave gives lambda, k, f and c. */
export function readEntry(text: string, rule: NumberRule = {}, quantity: Quantity = 'ratio', wave?: Wave): Entry {
  try {
    const tokens = tokenise(withoutOwnUnit(text, quantity), 'entry')
    const value = withoutNoise(valueOf(tokens, quantity, wave ? variablesOf(wave) : {}))
    const error = breach(value, rule, quantity)
    return error ? { error } : { value }
  } catch (error) {
    if (error instanceof ExpressionError) return { error: error.message }
    throw error
  }
}

/** A number as a field shows it. The scene keeps every digit until the user types over it. */
export function writeEntry(value: number): string {
  const rounded = Number(value.toPrecision(9))
  const size = Math.abs(rounded)
  if (size !== 0 && size < 1e-3) return rounded.toExponential()
  if (!(size >= 1e6 && size < 1e21)) return String(rounded)
  // Rows of zeros are hard to count, so they give way to an exponent that is a multiple of three: 10e9.
  const exponent = 3 * Math.floor((Math.trunc(size).toString().length - 1) / 3)
  const short = `${withoutNoise(rounded / 10 ** exponent)}e${exponent}`
  return short.length < String(rounded).length ? short : String(rounded)
}

/** With as many digits as fit. Rounding keeps the exponent, which cutting the text short would lose. */
export function writeWithin(value: number, characters: number): string {
  const texts = [9, 8, 7, 6, 5, 4, 3, 2].map((digits) => writeEntry(Number(value.toPrecision(digits))))
  // A point is half as wide as a digit.
  return texts.find((text) => text.length - (text.includes('.') ? 0.5 : 0) <= characters) ?? texts[texts.length - 1]
}
