import type { Labelled, Presentation, ResultTable } from '@shared/analyses/presentation'
import { bandReadings, bandsFigure, chosenReading, type BandReading } from '@shared/figures/bands'
import { bandsCsv, overallLossCsv } from '@shared/io/export/bands-csv'
import { listed } from '@shared/text/wording'
import type { BandsResult } from './bands'
import type { BandsAnalysis } from './schema'
import { bandQuantities, bandsNotes, bandsTable, estimatedText, reducedClause } from './table'

/** More would not fit across a page. */
const MOST_COLUMNS = 4

type Options = Partial<Pick<BandsAnalysis, 'figure' | 'measured'>>

/** The chosen reading, and then what else the study is about. */
function reportedReadings(runs: Labelled<BandsResult>[], { figure }: Options): BandReading[] {
  const readings = bandReadings(runs)
  const chosen = chosenReading(runs, figure?.reading)
  const loss = readings.find(({ unit }) => unit === 'dB')
  const others = readings.filter(
    ({ key }) =>
      key === loss?.key ||
      key === 'normalisedDiffusion' ||
      key === 'scattering' ||
      (key === 'absorption' && runs.some(({ result }) => result.bands.some(({ absorption }) => absorption))),
  )
  return [chosen, ...others.filter(({ key }) => key !== chosen.key)]
}

const numericTable = (caption: string, headings: string[], rows: string[][]): ResultTable => ({
  caption,
  columns: headings.map((heading) => ({ heading, numeric: true })),
  rows,
})

/** One quantity, with a column for each run. */
export function comparisonTable(
  runs: Labelled<BandsResult>[],
  { label, unit, quantities: [key] }: BandReading,
): ResultTable {
  const [{ result: first }] = runs
  const [{ of }] = bandQuantities(first).filter((quantity) => quantity.key === key)
  const cells = (rowOf: (result: BandsResult) => Parameters<typeof of>[0] | undefined): string[] =>
    runs.map(({ result }) => {
      const row = rowOf(result)
      return row ? estimatedText(of(row), unit) : '–'
    })
  return numericTable(
    unit === 'dB' ? `${label} (dB)` : label,
    ['Band (Hz)', ...runs.map((run) => run.label)],
    [
      ...first.bands.map(({ nominal }) => [
        String(nominal),
        ...cells(({ bands }) => bands.find((band) => band.nominal === nominal)),
      ]),
      ...(first.overall && unit === 'dB' ? [['Overall', ...cells(({ overall }) => overall)]] : []),
    ],
  )
}

/** Every quantity of one run, a few to a table. */
function ownTables({ label, result }: Labelled<BandsResult>): ResultTable[] {
  const quantities = bandQuantities(result)
  return Array.from({ length: Math.ceil(quantities.length / MOST_COLUMNS) }, (_, i) => {
    const { headings, rows } = bandsTable(result, quantities.slice(i * MOST_COLUMNS, (i + 1) * MOST_COLUMNS))
    return numericTable(i === 0 ? label : `${label}, continued`, headings, rows)
  })
}

export const BANDS_PRESENTATION: Presentation<BandsResult, Options> = {
  figures: (runs, options) =>
    reportedReadings(runs, options).map((reading, i) =>
      // A curve that names no reading is in the units of the chosen one.
      bandsFigure(
        runs,
        reading,
        options.measured?.filter((curve) => i === 0 || curve.reading !== undefined),
      ),
    ),
  tables: (runs, options) => [
    ...(runs.length > 1 ? reportedReadings(runs, options).map((reading) => comparisonTable(runs, reading)) : []),
    ...runs.flatMap(ownTables),
  ],
  files({ result }) {
    const overall = overallLossCsv([{ result }])
    return { 'bands.csv': bandsCsv([{ result }]), ...(overall && { 'bands-overall.csv': overall }) }
  },
  accuracy: ({ result }) =>
    [
      ...bandsNotes(result),
      `It took ${result.solves} solves, by the ${listed(result.methods, 'and')} method${reducedClause(result)}.`,
    ].join(' '),
  shortfalls: ({ result }) => (result.converged ? [] : result.warnings),
  warnings: ({ result }) => (result.converged ? result.warnings : []),
}
