import type { Issue } from '@shared/input-error'
import { boundaryName, type BoundaryReport } from '@shared/results/result'
import { canMarchWith, noFormInTime } from '@shared/model/marching'
import { boundarySchema } from '@shared/document/schema'
import type { ReflectionStudy, Study } from './study'

export const STUDY_LIMITS = {
  levels: [2, 12],
  orders: [2, 16],
  terms: [1, 200],
  radii: [1.02, 100],
  /** Values in any one list. */
  listed: 200,
  marches: 20,
} as const

type Field = 'levels' | 'orders' | 'terms' | 'radii'

/** Each problem's path is ['study', field]. */
export function studyIssues(study: Study): Issue[] {
  switch (study.kind) {
    case 'resolution':
      return [
        ...outOfRange('levels', study.levels === undefined ? undefined : [study.levels]),
        ...outOfRange('orders', study.orders),
      ]
    case 'terms':
      return outOfRange('terms', study.terms)
    case 'boundaries':
      return [...outOfRange('radii', study.radii), ...unknownBoundaries(study.boundaries)]
    case 'reflection':
      return [...outOfRange('radii', study.radii), ...unmarchable(study)]
    case 'straight':
      return study.orders?.some((order) => order !== 2 && order !== 3)
        ? [{ path: ['study', 'orders'], message: 'the one-way conditions are of order 2 or 3' }]
        : wrongLength('orders', study.orders)
  }
}

function outOfRange(field: Field, values?: number[]): Issue[] {
  const [least, most] = STUDY_LIMITS[field]
  const isWhole = field !== 'radii'
  const wrong = values?.find((value) => !(value >= least && value <= most) || (isWhole && !Number.isInteger(value)))
  if (wrong === undefined) return wrongLength(field, values)
  const message = `${wrong} is not a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}`
  return [{ path: ['study', field], message }]
}

function unknownBoundaries(boundaries?: BoundaryReport[]): Issue[] {
  const wrong = boundaries?.find((boundary) => !boundarySchema.safeParse(boundary).success)
  if (!wrong) return wrongLength('boundaries', boundaries)
  const ranges = `Karp's expansions take 1 to ${STUDY_LIMITS.terms[1]} terms, Bayliss-Turkel order 1 or 2, and Feng 0 to 5`
  return [{ path: ['study', 'boundaries'], message: `there is no "${boundaryName(wrong)}": ${ranges}` }]
}

function unmarchable({ boundaries, radii }: ReflectionStudy): Issue[] {
  const wrong = boundaries?.find((boundary) => !canMarchWith(boundary))
  if (wrong) return [{ path: ['study', 'boundaries'], message: noFormInTime(wrong) }]
  const marches = (boundaries?.length ?? 4) * (radii?.length ?? 1)
  if (marches <= STUDY_LIMITS.marches) return unknownBoundaries(boundaries)
  const message = `the radii and boundaries make ${marches} marches, and the limit is ${STUDY_LIMITS.marches}`
  return [{ path: ['study', radii ? 'radii' : 'boundaries'], message }]
}

function wrongLength(field: string, values?: unknown[]): Issue[] {
  if (!values || (values.length > 0 && values.length <= STUDY_LIMITS.listed)) return []
  return [{ path: ['study', field], message: `list from 1 to ${STUDY_LIMITS.listed} values, not ${values.length}` }]
}
