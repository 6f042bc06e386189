import { rangeValues } from '@shared/analyses/range'
import { inputError } from '@shared/input-error'
import type { BoundaryReport } from '@shared/results/result'
import { listed } from '@shared/text/wording'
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

/** Reads "1,2,5:20:5" or "1.1:4:log5". */
export const parseNumbers = (text: string): number[] => rangeValues(text, STUDY_LIMITS.listed)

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
