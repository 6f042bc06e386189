import type { Problem } from '../input-error'
import type { Study } from './study'

export const STUDY_LIMITS = {
  levels: [2, 12],
  orders: [2, 16],
  terms: [1, 200],
  radii: [1.02, 100],
  /** Values in any one list. */
  listed: 200,
} as const

type Field = 'levels' | 'orders' | 'terms' | 'radii'

/** Each problem's path is ['study', field]. */
export function studyProblems(study: Study): Problem[] {
  switch (study.kind) {
    case 'resolution':
      return [
        ...outOfRange('levels', study.levels === undefined ? undefined : [study.levels]),
        ...outOfRange('orders', study.orders),
      ]
    case 'terms':
      return outOfRange('terms', study.terms)
    case 'boundaries':
      return [...outOfRange('radii', study.radii), ...wrongLength('boundaries', study.boundaries)]
  }
}

function outOfRange(field: Field, values?: number[]): Problem[] {
  const [least, most] = STUDY_LIMITS[field]
  const isWhole = field !== 'radii'
  const wrong = values?.find((value) => !(value >= least && value <= most) || (isWhole && !Number.isInteger(value)))
  if (wrong === undefined) return wrongLength(field, values)
  const message = `${wrong} is not a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}`
  return [{ path: ['study', field], message }]
}

function wrongLength(field: string, values?: unknown[]): Problem[] {
  if (!values || (values.length > 0 && values.length <= STUDY_LIMITS.listed)) return []
  return [{ path: ['study', field], message: `list from 1 to ${STUDY_LIMITS.listed} values, not ${values.length}` }]
}
