import { breach, type NumberRule } from './entry'
import { QUANTITIES, type Quantity } from './quantities'
import { withoutNoise } from './rounding'

export interface Stepping {
  quantity: Quantity
  rule: NumberRule
  wavelength: number
}

const powerBelow = (value: number): number => 10 ** Math.floor(Math.log10(value) + 1e-9)

/** Round in the display unit. A coordinate's step is set by the wavelength, so that it can pass through zero. */
function usualStep(value: number, { quantity, rule, wavelength }: Stepping): number {
  const { size } = QUANTITIES[quantity]
  const tenthOf = (amount: number): number => size * powerBelow(amount / size / 10)
  if (rule.whole || quantity === 'angle') return 1
  if (quantity === 'length') return tenthOf(rule.positive ? Math.min(value, wavelength) : wavelength)
  if (rule.positive) return tenthOf(value)
  return Math.max(Math.abs(value) >= 1 ? tenthOf(Math.abs(value)) : 0, (rule.most ?? Infinity) <= 1 ? 0.01 : 0.1)
}

/** The value so many steps on, held within the field's limits. */
export function stepped(value: number, steps: number, stepping: Stepping): number {
  const { step, whole, least = -Infinity, most = Infinity } = stepping.rule
  let next = value * 10 ** Math.sign(steps)
  if (step !== 'decade') {
    // Measured just below the value on the way down, so that down undoes up at a power of ten.
    const change = steps * (step ?? usualStep(steps < 0 ? value * (1 - 1e-6) : value, stepping))
    next = value + (whole ? Math.sign(change) * Math.ceil(Math.abs(change)) : change)
    if (Math.abs(next) < 1e-9 * Math.abs(change)) next = 0
  }
  next = Math.min(most, Math.max(least, withoutNoise(next)))
  return breach(next, stepping.rule, stepping.quantity) ? value : next
}
