import {
  isMeasured,
  type MeasuredRow,
  type StudyKind,
  type StudyResult,
  type StudyRow,
} from '@shared/analyses/study/study'

/** A study in words and rounded numbers, for people. */
export interface StudyTable {
  headings: string[]
  series: { name: string; cells: string[][] }[]
}

const BELOW_MARK = '*'

const errorText = (error: number, { belowReference }: MeasuredRow): string =>
  error.toExponential(2) + (belowReference ? BELOW_MARK : '')

const COLUMNS: [string, (row: MeasuredRow) => string][] = [
  ['Unknowns', ({ unknowns }) => String(unknowns)],
  ['Error of F', (row) => errorText(row.error, row)],
  ['Error of |F|', (row) => errorText(row.magnitudeError, row)],
  ['Order', ({ order }) => order?.toFixed(2) ?? ''],
  ['Seconds', ({ seconds }) => seconds.toFixed(3)],
]

const OWN_COLUMNS: Partial<Record<StudyKind, typeof COLUMNS>> = {
  reflection: [COLUMNS[0], ['Reflection', COLUMNS[1][1]]],
  straight: [
    ['Measured', COLUMNS[1][1]],
    ['Theory', ({ theory }) => theory?.toExponential(2) ?? ''],
  ],
}

export function studyTable({ kind, series }: StudyResult): StudyTable {
  const columns = OWN_COLUMNS[kind] ?? COLUMNS.filter(([heading]) => heading !== 'Order' || kind === 'resolution')
  const cellsOf = (row: StudyRow): string[] => [
    row.setting,
    ...columns.map(([, text], i) => (isMeasured(row) ? text(row) : i === 0 ? 'FAILED' : '')),
  ]
  return {
    headings: ['Setting', ...columns.map(([heading]) => heading)],
    series: series.map(({ name, rows }) => ({ name, cells: rows.map(cellsOf) })),
  }
}

/** Names the reference, and explains the mark if any row has it. */
export function referenceNote({ kind, reference, series }: StudyResult, mark = `A ${BELOW_MARK}`): string {
  if (kind === 'straight')
    return `Measured values${mark === `A ${BELOW_MARK}` ? '' : ', the markers,'} stand beside ${reference.name}.`
  const named = `Errors are against ${reference.name}, good to ${reference.errorEstimate.toExponential(1)}.`
  const isMarked = series.some(({ rows }) => rows.some((row) => isMeasured(row) && row.belowReference))
  return isMarked ? `${named} ${mark} marks one too small to be measured.` : named
}
