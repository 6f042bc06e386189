import * as z from 'zod/mini'
import { rangeValues } from '@shared/analyses/range'
import { analysisName, range } from '@shared/analyses/saved'
import { boundarySchema } from '@shared/document/schema'
import { STUDY_KINDS, type Study } from './study'

/** `studyIssues` checks the numbers' ranges. Each kind reads only its own lists. */
export const studyAnalysisSchema = z.strictObject({
  name: analysisName,
  type: z.literal('study'),
  kind: z.enum(STUDY_KINDS),
  levels: z.optional(z.int()),
  orders: z.optional(range),
  terms: z.optional(range),
  radii: z.optional(range),
  boundaries: z.optional(
    z.array(boundarySchema.check(z.refine(({ type }) => type !== 'auto', 'name a boundary, not "auto"'))),
  ),
})

export type StudyAnalysis = z.infer<typeof studyAnalysisSchema>

export function studyFrom({ kind, levels, boundaries, ...lists }: Omit<StudyAnalysis, 'name' | 'type'>): Study {
  const [orders, terms, radii] = [lists.orders, lists.terms, lists.radii].map((list) =>
    list === undefined ? undefined : rangeValues(list),
  )
  if (kind === 'resolution') return { kind, levels, orders }
  if (kind === 'straight') return { kind, orders }
  if (kind === 'terms') return { kind, terms }
  return { kind, radii, boundaries: boundaries?.filter((boundary) => boundary.type !== 'auto') }
}
