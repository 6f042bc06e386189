import type { Presentation } from '@shared/analyses/presentation'
import { labelledFigure } from '@shared/figures/captions'
import { studyFigure } from '@shared/figures/study'
import { studyCsv } from '@shared/io/export/study-csv'
import { referenceNote, studyTable } from '@shared/io/export/study-table'
import { asSentence } from '@shared/text/wording'
import { isMeasured, type StudyResult } from './study'

export const STUDY_PRESENTATION: Presentation<StudyResult> = {
  // A study has several series already, so each variant gets a figure of its own.
  figures: (runs) => runs.map(({ label, result }) => labelledFigure(studyFigure(result), runs.length > 1 ? label : '')),
  tables: (runs) =>
    runs.flatMap(({ label, result }) => {
      const { headings, series } = studyTable(result)
      return series.map(({ name, cells }) => ({
        caption: runs.length > 1 ? `${label}: ${name}` : name,
        columns: headings.map((heading, i) => ({ heading, numeric: i > 0 })),
        rows: cells,
      }))
    }),
  files: ({ result }) => ({ [`study-${result.kind}.csv`]: studyCsv(result) }),
  accuracy: ({ result }) => `${result.title}. ${result.conditions} ${referenceNote(result)}`,
  shortfalls: ({ result }) =>
    result.series.flatMap(({ name, rows }) =>
      rows.flatMap((row) => (isMeasured(row) ? [] : asSentence(`${name}, ${row.setting} failed: ${row.failure}`))),
    ),
  warnings: ({ result }) => result.warnings,
}
