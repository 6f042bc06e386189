import { rangeValues, type Range } from '@shared/analyses/range'
import { decimalIn } from '@shared/text/decimal'

/** A saved range, as its fields show it. */
export type RangeForm =
  | { spacing: 'steps'; from: number; to: number; step: number }
  | { spacing: 'ratios'; from: number; to: number; count: number }
  | { spacing: 'adaptive'; from: number; to: number }
  | { spacing: 'list'; values: number[] }

export type Spacing = RangeForm['spacing']

/** Of a range that is turned into a list: few enough to edit. */
const LISTED = 5
/** Of a list that is turned into a range. */
const USUAL_STEPS = 40

export function formOf(range: Range): RangeForm {
  const fields = typeof range === 'string' ? range.split(':').map((field) => field.trim()) : []
  const [from, to, step] = fields.map(decimalIn)
  if (fields.length === 2 && from !== undefined && to !== undefined) return { spacing: 'adaptive', from, to }
  if (fields.length === 3 && from !== undefined && to !== undefined) {
    if (step !== undefined) return { spacing: 'steps', from, to, step }
    if (/^log\d+$/.test(fields[2])) return { spacing: 'ratios', from, to, count: Number(fields[2].slice(3)) }
  }
  return { spacing: 'list', values: rangeValues(range) }
}

export function rangeOf(form: RangeForm): Range {
  if (form.spacing === 'list') return form.values
  if (form.spacing === 'adaptive') return `${form.from}:${form.to}`
  return `${form.from}:${form.to}:${form.spacing === 'steps' ? form.step : `log${form.count}`}`
}

/** The same span in another spacing. Equal ratios cannot reach zero, so such a span keeps its last two decades. */
export function respaced(form: RangeForm, spacing: Spacing, isWhole = false): RangeForm {
  if (spacing === form.spacing) return form
  const [from, to] =
    form.spacing === 'list' ? [form.values[0], form.values[form.values.length - 1]] : [form.from, form.to]
  const rounded = (value: number): number => (isWhole ? Math.round(value) : Number(value.toPrecision(3)))
  if (spacing === 'adaptive') return { spacing, from, to }
  if (spacing === 'steps') return { spacing, from, to, step: rounded(Math.abs(to - from) / USUAL_STEPS) || 1 }
  if (spacing === 'ratios') return { spacing, from: from * to > 0 ? from : rounded(to / 100), to, count: USUAL_STEPS }
  const inner = Array.from({ length: LISTED - 2 }, (_, i) => rounded(from + ((to - from) * (i + 1)) / (LISTED - 1)))
  return { spacing, values: inOrder([from, ...inner, to]) }
}

/** Rising, and each once, as a plot needs them. */
export const inOrder = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b)
