import { studyCsv } from '@shared/io/export/study-csv'
import type { ExportFile } from '@renderer/features/export/files'
import { useStudyStore } from './study-store'

export const STUDY_FORMATS = ['CSV', 'JSON'] as const
export type StudyFormat = (typeof STUDY_FORMATS)[number]

/** The same file as the command writes. */
export function studyFile(format: StudyFormat): ExportFile {
  const studies = useStudyStore()
  return {
    name: `study-${studies.result?.kind}.${format.toLowerCase()}`,
    format,
    write() {
      const { result, exportBlockedReason } = studies
      if (exportBlockedReason || !result) throw new Error(exportBlockedReason ?? undefined)
      return format === 'CSV' ? studyCsv(result) : `${JSON.stringify(result)}\n`
    },
  }
}
