/** What a field accepts. */
export interface NumberRule {
  positive?: boolean
  least?: number
  most?: number
}

export type Entry = { value: number } | { error: string }

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

export function readEntry(text: string, { positive, least, most }: NumberRule = {}): Entry {
  const cleaned = text.trim().replaceAll('−', '-')
  const value = Number(cleaned)
  if (!DECIMAL.test(cleaned) || !Number.isFinite(value)) return { error: 'Enter a number, such as 0.25 or 1e-3.' }
  if (positive && value <= 0) return { error: 'Must be greater than 0.' }
  if (least !== undefined && value < least) return { error: `Must be at least ${writeEntry(least)}.` }
  if (most !== undefined && value > most) return { error: `Must be at most ${writeEntry(most)}.` }
  return { value }
}

/** A number as a field shows it. The scene keeps every digit until the user types over it. */
export function writeEntry(value: number): string {
  const rounded = Number(value.toPrecision(9))
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded)
}
