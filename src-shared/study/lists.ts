import { listed } from '../formats/wording'
import { inputError } from '../input-error'
import type { BoundaryReport } from '../result'
import { steppedValues } from '../sweep/sweep'

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i
const BOUNDARY_FORMS = [
  'karp:TERMS',
  'karp-asymptotic:TERMS',
  'dtn',
  'bayliss-turkel:ORDER',
  'li-cendes',
  'feng:ORDER',
  'sommerfeld',
  'johnsen-lynch',
]

const itemsOf = (text: string): string[] => text.split(',').map((item) => item.trim())

/** Reads "1,2,5:20:5". */
export function parseNumbers(text: string): number[] {
  return itemsOf(text).flatMap((item) => {
    const fields = item.split(':')
    if ((fields.length !== 1 && fields.length !== 3) || !fields.every((field) => NUMBER.test(field))) {
      throw inputError(`"${item}" is neither a number nor FROM:TO:STEP`)
    }
    const [from, to, step] = fields.map(Number)
    return fields.length === 1 ? from : steppedValues(from, to, step)
  })
}

/** Reads "karp:8,feng:3,dtn". The numbers' ranges are left to `studyProblems`. */
export function parseBoundaries(text: string): BoundaryReport[] {
  return itemsOf(text).map((item) => {
    const [, type, digits] = /^([a-z-]+)(?::(\d+))?$/.exec(item) ?? []
    if (digits && (type === 'karp' || type === 'karp-asymptotic')) return { type, terms: Number(digits) }
    if (digits && (type === 'bayliss-turkel' || type === 'feng')) return { type, order: Number(digits) }
    if (!digits && (type === 'dtn' || type === 'li-cendes' || type === 'sommerfeld' || type === 'johnsen-lynch'))
      return { type }
    throw inputError(`"${item}" is not one of ${listed(BOUNDARY_FORMS, 'or')}`)
  })
}
