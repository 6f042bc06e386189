import { studyCsv } from '@shared/io/export/study-csv'
import type { StudyResult } from '@shared/analyses/study/study'

export const STUDY_FORMATS = ['CSV', 'JSON'] as const
export type StudyFormat = (typeof STUDY_FORMATS)[number]

/** The same files as the command writes. */
export function studyFile(result: StudyResult, format: StudyFormat): { name: string; content: string } {
  const content = format === 'CSV' ? studyCsv(result) : `${JSON.stringify(result)}\n`
  return { name: `study-${result.kind}.${format.toLowerCase()}`, content }
}
