import { decimalIn } from '@shared/text/decimal'
import { listed } from '@shared/text/wording'
import { inputError } from '@shared/input-error'
import type { BoundaryReport } from '@shared/results/result'
import { steppedValues } from '@shared/analyses/sweep/sweep'
import { STUDY_LIMITS } from './check'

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
  let count = 0
  return itemsOf(text).flatMap((item) => {
    if (count > STUDY_LIMITS.listed) throw inputError(`list at most ${STUDY_LIMITS.listed} values`)
    const fields = item.split(':')
    if ((fields.length !== 1 && fields.length !== 3) || fields.map(decimalIn).includes(undefined)) {
      throw inputError(`"${item}" is neither a number nor FROM:TO:STEP`)
    }
    const [from, to, step] = fields.map(Number)
    const values = fields.length === 1 ? [from] : steppedValues(from, to, step)
    count += values.length
    return values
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
