import type { Pair } from '@shared/document/schema'
import { displayLengthUnit } from './display'
import { withoutRoundOff } from './rounding'

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹'

const withMinus = (text: string): string => text.replace('-', '−')

/** As 3.1 × 10⁻⁵. */
export function formatScientific(value: number, digits = 2): string {
  if (value === 0 || !Number.isFinite(value)) return withMinus(String(value).replace('Infinity', '∞'))
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e')
  const raised = String(Number(exponent)).replace(/./g, (c) => (c === '-' ? '⁻' : SUPERSCRIPTS[Number(c)]))
  return `${withMinus(mantissa)} × 10${raised}`
}

/** To so many significant digits at most, in scientific notation only when very large or small. */
export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value)
  if (size < 1e-3 || !(size < 1e6)) return formatScientific(value, Math.min(digits, 3))
  return withMinus(String(Number(value.toPrecision(digits))))
}

export function formatFixed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return formatScientific(value)
  return withMinus((Number(value.toFixed(decimals)) + 0).toFixed(decimals))
}

export const formatCount = (count: number): string => count.toLocaleString('en-US')

/** A part that is only round-off beside the other is written as 0. */
export function formatComplex(value: Pair, digits = 4): string {
  const [re, im] = value.map((part) => (Math.abs(part) < 1e-14 * Math.hypot(...value) ? 0 : part))
  return `${formatNumber(re, digits)} ${im < 0 ? '−' : '+'} ${formatNumber(Math.abs(im), digits)}i`
}

/** As 0.5 ∠ 30.0°. */
export function formatPhasor([re, im]: Pair, digits = 4): string {
  return `${formatNumber(Math.hypot(re, im), digits)} ∠ ${formatFixed((180 / Math.PI) * Math.atan2(im, re), 1)}°`
}

/** The unit in which to show a length: the user's choice, or else the largest that is no longer than it. */
export function lengthUnitFor(length: number): { symbol: string; metres: number } {
  const { name, metres } = displayLengthUnit(length)
  return { symbol: name, metres }
}

export function formatLength(metres: number, digits = 4): string {
  const length = withoutRoundOff(metres)
  const unit = lengthUnitFor(length)
  return `${formatNumber(length / unit.metres, digits)} ${unit.symbol}`
}

/** As 120 × 40 mm. */
export function formatSize(width: number, height: number): string {
  const { metres, symbol } = lengthUnitFor(Math.max(width, height))
  return `${formatNumber(width / metres)} × ${formatNumber(height / metres)} ${symbol}`
}

export function formatArea(area: number): string {
  const { metres, symbol } = lengthUnitFor(10 * Math.sqrt(area))
  return `${formatNumber(area / metres ** 2)} ${symbol}²`
}

/** The unit for a cross section, which is in metres to some power, and its size. */
export function sectionUnitFor(section: number, power: 1 | 2): { symbol: string; size: number } {
  const { metres, symbol } = lengthUnitFor(power === 1 ? section : 10 * Math.sqrt(Math.max(0, section)))
  return { symbol: power === 1 ? symbol : `${symbol}²`, size: metres ** power }
}

export function formatSection(section: number, power: 1 | 2, digits = 4): string {
  const { symbol, size } = sectionUnitFor(section, power)
  return `${formatNumber(section / size, digits)} ${symbol}`
}

export function formatDuration(seconds: number): string {
  return seconds < 1 ? `${Math.max(1, Math.round(seconds * 1000))} ms` : `${formatNumber(seconds, 3)} s`
}

/** A time that is only foreseen, so to a digit or two. */
export function formatWait(seconds: number): string {
  if (seconds < 90) return `${seconds < 20 ? Math.ceil(seconds) : 5 * Math.round(seconds / 5)} s`
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${formatNumber(seconds / 3600, 2)} h`
}
