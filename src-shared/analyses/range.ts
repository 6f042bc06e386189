import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { decimalIn } from '@shared/text/decimal'
import { steppedValues } from './sweep/sweep'

/** The values themselves, or text: "100:2000:50", "100:5000:log40", "100,125,160", or a list of such items. */
export type Range = string | number[]

export const RANGE_FORMS = 'FROM:TO:STEP, FROM:TO:logN or a list such as 100,125,160'

/** So many values in equal ratios, both ends included. */
export function ratioValues(from: number, to: number, count: number): number[] {
  if (!(Math.sign(from) * Math.sign(to) > 0)) throw inputError('equal ratios need ends of one sign, and neither zero')
  if (count < 2) throw inputError('equal ratios need at least 2 points')
  if (count > LIMITS.sweepPoints) throw inputError(`that is ${count} points; the limit is ${LIMITS.sweepPoints}`)
  if (from === to) return [from]
  const first = Math.log(Math.abs(from))
  const step = (Math.log(Math.abs(to)) - first) / (count - 1)
  // Rounded, so that octaves are whole numbers, and so that machines whose exp differs in the last bit agree.
  const inner = (i: number): number => Math.sign(from) * Number(Math.exp(first + i * step).toPrecision(10))
  return [from, ...Array.from({ length: count - 2 }, (_, i) => inner(i + 1)), to]
}

function itemValues(item: string): number[] {
  const fields = item.split(':').map((field) => field.trim())
  const [from, to, step] = fields.map(decimalIn)
  if (fields.length === 1 && from !== undefined) return [from]
  if (fields.length === 3 && from !== undefined && to !== undefined) {
    if (step !== undefined) return steppedValues(from, to, step)
    if (/^log\d+$/.test(fields[2])) return ratioValues(from, to, Number(fields[2].slice(3)))
  }
  throw inputError(`"${item}" is not a range; write ${RANGE_FORMS}`)
}

/** In the order written. Throws InputError. */
export function rangeValues(range: Range, most: number = LIMITS.sweepPoints): number[] {
  const values: number[] = []
  for (const item of typeof range === 'string' ? range.split(',') : range) {
    if (typeof item === 'number' && !Number.isFinite(item)) throw inputError(`${item} is not a finite number`)
    for (const value of typeof item === 'number' ? [item] : itemValues(item.trim())) values.push(value)
    if (values.length > most) throw inputError(`list at most ${most} values`)
  }
  if (values.length === 0) throw inputError('the list has no values')
  return values
}

/** The ends of "FROM:TO", a range with no step. Null for any other. */
export function openRange(range: Range): [number, number] | null {
  const fields = typeof range === 'string' ? range.split(':') : []
  const [from, to] = fields.map((field) => decimalIn(field.trim()))
  return fields.length === 2 && from !== undefined && to !== undefined ? [from, to] : null
}
