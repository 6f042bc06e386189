import { scaleLinear, scaleLog } from 'd3-scale'
import { isPlainSpan, type Tick } from '@shared/figures/chart'
import { formatFixed, formatNumber, formatScientific } from '@shared/units/format'
import { multiples } from '@shared/units/rounding'

/** Multiples of a step, all written with the same decimals. */
function written(values: number[], step: number): Tick[] {
  const [mantissa, exponent] = step.toExponential(1).split('e').map(Number)
  const decimals = Math.max(0, -exponent + (Number.isInteger(mantissa) ? 0 : 1))
  const largest = Math.max(...values.map(Math.abs))
  const isScientific = largest < 1e-3 || largest >= 1e6
  return values.map((value) => ({ value, text: isScientific ? formatNumber(value) : formatFixed(value, decimals) }))
}

/** Round values between two ends, at least `spacing` apart unless that would leave fewer than two. */
export function ticksBetween(least: number, most: number, spacing: number): Tick[] {
  const scale = scaleLinear().domain([least, most])
  let values = scale.ticks(Math.max(3, Math.round((most - least) / spacing)))
  for (let count = values.length; count > 0 && values[1] - values[0] < spacing * (1 - 1e-6); count--) {
    const fewer = scale.ticks(count)
    if (fewer.length > 1) values = fewer
  }
  return written(values, values.length > 1 ? values[1] - values[0] : most - least || 1)
}

/** Every multiple of the step, or every second or fourth if they would be less than `spacing` apart. */
export function ticksEvery(step: number, least: number, most: number, spacing: number): Tick[] {
  const stride = step * 2 ** Math.max(0, Math.ceil(Math.log2(Math.min(spacing, (most - least) / 2) / step)))
  return written(multiples(stride, least - 1e-9 * stride, most + 1e-9 * stride), stride)
}

/** Whole decades, with 2 and 5 between them where there is room. `spacing` is in decades. */
export function logTicks(least: number, most: number, spacing: number): Tick[] {
  const isPlain = isPlainSpan(least, most)
  if (most / least < 5) return ticksBetween(least, most, spacing * Math.LN10 * most)
  const mantissas = (isPlain || most / least < 30) && spacing <= Math.log10(2) ? '125' : '1'
  const stride = Math.ceil(spacing)
  const exponentOf = (value: number): number => Number(value.toExponential(0).split('e')[1])
  // Given a count above the number of decades, d3 lists every multiple within each.
  const values = scaleLog()
    .domain([least * (1 - 1e-9), most * (1 + 1e-9)])
    .ticks(Math.log10(most / least) + 2)
    .filter((value) => mantissas.includes(value.toExponential(0)[0]) && exponentOf(value) % stride === 0)
  const text = (value: number): string =>
    isPlain ? formatNumber(value) : formatScientific(value, 1).replace(/^1 × /, '')
  return values.map((value) => ({ value, text: text(value) }))
}
