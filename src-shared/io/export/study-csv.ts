import { isMeasured, type MeasuredRow, type StudyResult } from '@shared/analyses/study/study'
import { csvOf, type Cell, type Column } from './csv'

/** One line for each row, series after series. A failed row keeps its line, with its cause and no numbers. */
export function studyCsv({ kind, series, xAxis, reference }: StudyResult): string {
  const rows = series.flatMap(({ rows }) => rows)
  const measured = (heading: string, value: (row: MeasuredRow) => Cell): Column => ({
    heading,
    values: rows.map((row) => (isMeasured(row) ? value(row) : null)),
  })
  return csvOf([
    { heading: 'series', values: series.flatMap(({ name, rows }) => rows.map(() => name)) },
    { heading: 'setting', values: rows.map(({ setting }) => setting) },
    { heading: `x: ${xAxis.label.toLowerCase()}`, values: rows.map(({ x }) => x) },
    measured('error (1)', ({ error }) => error),
    measured('magnitude error (1)', ({ magnitudeError }) => magnitudeError),
    measured('order', ({ order }) => order),
    measured('below reference', ({ belowReference }) => Number(belowReference)),
    measured('cells', ({ cells }) => cells),
    measured('unknowns', ({ unknowns }) => unknowns),
    measured('time (s)', ({ seconds }) => seconds),
    { heading: 'reference', values: rows.map(() => reference.method) },
    { heading: 'reference error estimate (1)', values: rows.map(() => reference.errorEstimate) },
    { heading: 'failure', values: rows.map((row) => (isMeasured(row) ? null : row.failure)) },
    ...(kind === 'straight' ? [measured('theory (1)', ({ theory }) => theory ?? null)] : []),
  ])
}
