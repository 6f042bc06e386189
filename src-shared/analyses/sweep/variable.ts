import { displayFrequencyUnit, displayLengthUnit } from '@shared/units/display'
import type { NumberRule } from '@shared/units/entry'
import { formatNumber } from '@shared/units/format'
import { QUANTITIES, type Quantity } from '@shared/units/quantities'
import { roundTo, roundUpNicely } from '@shared/units/rounding'

export interface Range {
  from: number
  to: number
  step: number
}

/** A number that can be swept, as the user knows it. */
export interface Variable {
  /** As a SweepAxis names it. */
  parameter: string
  label: string
  /** The obstacle, probe or source that it belongs to. */
  owner?: string
  quantity: Quantity
  rule: NumberRule
  /** What is offered until the user types another. */
  range: Range
}

const MOST_STEPS = 50

/** Round ends near the given ones, with 20 to 50 round steps between them. */
export function roundRange(from: number, to: number): Range {
  const step = roundUpNicely((to - from) / MOST_STEPS)
  return { from: roundTo(from, step), to: roundTo(to, step), step }
}

/** From one step above zero. */
export function rangeUpTo(most: number): Range {
  const range = roundRange(0, most)
  return { ...range, from: range.step }
}

export function nameOf({ owner, label }: Variable): string {
  return owner ? `${owner}: ${label.charAt(0).toLowerCase()}${label.slice(1)}` : label
}

/** A variable's values in the unit that suits them. */
export interface Scale {
  title: string
  symbol: string
  /** The unit, in the scene's. */
  size: number
  text(value: number): string
}

export function scaleOf(variable: Variable, values: readonly number[]): Scale {
  const largest = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]))
  const [symbol, size] = unitOf(variable.quantity, largest)
  return {
    title: symbol ? `${nameOf(variable)} (${symbol})` : nameOf(variable),
    symbol,
    size,
    text: (value) =>
      `${formatNumber(Math.abs(value) < 1e-14 * largest ? 0 : value / size, 8)} ${symbol}`.trim().replace(' °', '°'),
  }
}

function unitOf(quantity: Quantity, largest: number): [string, number] {
  const length = displayLengthUnit(largest)
  const frequency = displayFrequencyUnit(largest)
  if (quantity === 'length') return [length.name, length.metres]
  if (quantity === 'frequency') return [frequency.name, frequency.hertz]
  return [QUANTITIES[quantity].symbol, QUANTITIES[quantity].size]
}
