import { formatFixed, formatNumber } from '@shared/units/format'
import { roundUpNicely } from '@shared/units/rounding'

export interface Tick {
  value: number
  text: string
}

/** Round values between two ends, at least `spacing` apart, all written with the same decimals. */
export function ticksBetween(least: number, most: number, spacing: number, steps = [1, 2, 5]): Tick[] {
  const step = roundUpNicely(spacing, steps)
  const [mantissa, exponent] = step.toExponential(1).split('e').map(Number)
  const decimals = Math.max(0, -exponent + (Number.isInteger(mantissa) ? 0 : 1))
  const isTiny = Math.max(Math.abs(least), Math.abs(most)) < 1e-3
  const first = Math.ceil(least / step - 1e-9)
  return Array.from({ length: Math.floor(most / step + 1e-9) - first + 1 }, (_, i) => {
    const value = (first + i) * step
    return { value, text: isTiny ? formatNumber(value) : formatFixed(value, decimals) }
  })
}
