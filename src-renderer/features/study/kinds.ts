import { issueText } from '@shared/text/places'
import type { Range } from '@shared/analyses/range'
import { studyIssues } from '@shared/analyses/study/check'
import { parseBoundaries, parseNumbers } from '@shared/analyses/study/lists'
import type { StudyAnalysis } from '@shared/analyses/study/schema'
import type { Study, StudyKind } from '@shared/analyses/study/study'
import type { BoundaryChoice } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { asSentence } from '@shared/text/wording'

export type StudyField = 'levels' | 'orders' | 'terms' | 'radii' | 'boundaries'

/** As typed. An empty one is chosen to suit the scene. */
export type StudyTexts = Partial<Record<StudyField, string>>

export const STUDY_FIELDS: Record<StudyField, { caption: string; label: string; example: string }> = {
  levels: { caption: 'Levels', label: 'Grids in each series', example: '5' },
  orders: { caption: 'Orders', label: 'Degrees of the patches, or orders', example: '2, 4' },
  terms: { caption: 'Terms', label: 'Numbers of terms', example: '1:15:1' },
  radii: { caption: 'Radii', label: "Radii over the obstacle's", example: '1.1, 1.5, 2' },
  boundaries: { caption: 'Types', label: 'Boundaries', example: 'karp:8, feng:3, dtn' },
}

interface StudyForm {
  label: string
  purpose: string
  fields: StudyField[]
  /** Where a field's own would be refused. */
  examples?: StudyTexts
  labels?: StudyTexts
}

export const STUDY_FORMS: Record<StudyKind, StudyForm> = {
  resolution: {
    label: 'Resolution',
    purpose: 'How fast the error falls as the grid is refined.',
    fields: ['levels', 'orders'],
  },
  terms: { label: 'Number of terms', purpose: "How many terms Karp's expansions need.", fields: ['terms'] },
  boundaries: {
    label: 'Boundaries',
    purpose: 'How close to the obstacle each absorbing boundary may stand.',
    fields: ['radii', 'boundaries'],
  },
  reflection: {
    label: 'Reflection in time',
    purpose: 'How much of a marched pulse each boundary sends back.',
    fields: ['radii', 'boundaries'],
    examples: { radii: '1.5', boundaries: 'sommerfeld, johnsen-lynch, dtn' },
  },
  straight: {
    label: 'Reflection by angle',
    purpose: 'How much of a plane wave straight boundaries send back: seven one-way conditions and the matched layer.',
    fields: ['orders'],
    labels: { orders: 'Orders of the conditions' },
    examples: { orders: '2, 3' },
  },
}

function withField(study: Study, field: StudyField, text: string): Study {
  if (field === 'boundaries') return { ...study, ...{ boundaries: parseBoundaries(text) } }
  const numbers = parseNumbers(text)
  return { ...study, [field]: field === 'levels' ? numbers[0] : numbers }
}

/** The study that the fields describe, or the first of them that is wrong. */
export function readStudy(
  kind: StudyKind,
  texts: StudyTexts,
): { study: Study } | { field: StudyField; refusal: string } {
  let study: Study = { kind }
  const { fields } = STUDY_FORMS[kind]
  for (const field of fields) {
    const text = texts[field]
    if (!text) continue
    try {
      if (field === 'levels' && parseNumbers(text).length !== 1) return { field, refusal: 'Give one number.' }
      study = withField(study, field, text)
    } catch (error) {
      if (error instanceof InputError) return { field, refusal: asSentence(issueText(error.issues[0])) }
      throw error
    }
  }
  // Only the whole is checked, since one list may limit the length of another.
  const issue = studyIssues(study).at(0)
  if (!issue) return { study }
  return { field: fields.find((field) => field === issue.path[1]) ?? fields[0], refusal: asSentence(issue.message) }
}

const boundaryText = (boundary: BoundaryChoice): string =>
  [boundary.type, ...('terms' in boundary ? [boundary.terms] : 'order' in boundary ? [boundary.order] : [])].join(':')

/** A saved study's settings, as its fields show them. */
export function textsOf({ levels, orders, terms, radii, boundaries }: StudyAnalysis): StudyTexts {
  const listText = (list?: Range): string | undefined => (Array.isArray(list) ? list.join(', ') : list)
  return {
    levels: levels?.toString(),
    orders: listText(orders),
    terms: listText(terms),
    radii: listText(radii),
    boundaries: boundaries?.map(boundaryText).join(', '),
  }
}

/** Puts a field's text into a saved study. False, with nothing changed, if the text cannot be read. */
export function setField(draft: StudyAnalysis, field: StudyField, text: string): boolean {
  try {
    if (text === '') Reflect.deleteProperty(draft, field)
    else if (field === 'boundaries') Object.assign(draft, { boundaries: parseBoundaries(text) })
    else if (field !== 'levels') draft[field] = text
    else if (parseNumbers(text).length === 1) draft.levels = parseNumbers(text)[0]
    else return false
    return true
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}
