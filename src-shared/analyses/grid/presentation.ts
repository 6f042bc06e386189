import type { Labelled, Presentation, ResultTable } from '@shared/analyses/presentation'
import { bodyGridFigure } from '@shared/figures/body-grid/figure'
import type { MeasuredGrid } from '@shared/grid/generation'
import { HEIGHT_TOLERANCE, MEASURE_NAMES, QUALITY_MEASURES, SQUARE_TOLERANCE } from '@shared/grid/quality'
import { csvOf } from '@shared/io/export/csv'
import { formatCount, formatLength } from '@shared/units/format'
import { savedMeasureOf } from './order'
import type { GridAnalysis } from './schema'
import { describeLayout, formatMeasure, formatShare, GRID_GENERATOR_LABELS, omissionsOf } from './wording'

const STATISTICS = [
  ['least', 'Least'],
  ['mean', 'Mean'],
  ['percentile999', '99.9th percentile'],
  ['greatest', 'Greatest'],
] as const

const FACTS: [string, (measured: MeasuredGrid) => string][] = [
  ['Layout', ({ grid }) => describeLayout(grid)],
  ['Cells along the wall', ({ grid }) => formatCount(grid.around)],
  ['Outer radius', ({ grid }) => formatLength(grid.settings.radius)],
  [
    'First height asked for',
    ({ grid: { settings } }) => (settings.generator === 'controlled' ? formatLength(settings.firstHeight, 3) : '–'),
  ],
  ['Folded cells', ({ quality }) => formatCount(quality.summary.foldedCells)],
  [`Wall cells within ${SQUARE_TOLERANCE}° of square`, ({ quality }) => formatShare(quality.summary.squareShare)],
  [
    `Wall cells within ${formatShare(HEIGHT_TOLERANCE)} of the first height`,
    ({ quality: { summary } }) => (summary.heightShare === null ? '–' : formatShare(summary.heightShare)),
  ],
]

const numeric = (heading: string): ResultTable['columns'][number] => ({ heading, numeric: true })

function qualityTable({ label, result }: Labelled<MeasuredGrid>): ResultTable {
  return {
    caption: `Quality: ${label}`,
    columns: [
      { heading: 'Measure' },
      ...STATISTICS.map(([, heading]) => numeric(heading)),
      numeric('Worst cell (i, j)'),
    ],
    rows: MEASURE_NAMES.map((measure) => {
      const summary = result.quality.summary[measure]
      const values = STATISTICS.map(([statistic]) => formatMeasure(measure, summary[statistic]))
      return [QUALITY_MEASURES[measure].label, ...values, `${summary.worst.i}, ${summary.worst.j}`]
    }),
  }
}

function qualityCsv({ quality }: MeasuredGrid): string {
  const summaries = MEASURE_NAMES.map((measure) => quality.summary[measure])
  return csvOf([
    { heading: 'measure', values: MEASURE_NAMES },
    { heading: 'unit', values: MEASURE_NAMES.map((measure) => QUALITY_MEASURES[measure].unit.replace('°', 'deg')) },
    ...STATISTICS.map(([heading]) => ({ heading, values: summaries.map((summary) => summary[heading]) })),
    { heading: 'worst i', values: summaries.map(({ worst }) => worst.i) },
    { heading: 'worst j', values: summaries.map(({ worst }) => worst.j) },
  ])
}

const isSound = ({ grid, quality }: MeasuredGrid): boolean =>
  grid.converged !== false && quality.summary.foldedCells === 0

export const GRID_PRESENTATION: Presentation<MeasuredGrid, Pick<GridAnalysis, 'figure'>> = {
  // Grids cannot be read one over another, so only the scene's own is drawn.
  figures: ([{ result }], options) =>
    (['body', 'grid'] as const).map((region) => bodyGridFigure(result, region, savedMeasureOf(options))),
  tables: (runs) => [
    {
      columns: [{ heading: 'Grid' }, ...runs.map(({ label }) => numeric(label))],
      rows: FACTS.map(([name, textOf]) => [name, ...runs.map(({ result }) => textOf(result))]),
    },
    ...runs.map(qualityTable),
  ],
  files: ({ result }) => ({ 'grid-quality.csv': qualityCsv(result) }),
  accuracy: ({ result: { grid } }) =>
    `The generator is ${GRID_GENERATOR_LABELS[grid.settings.generator].label}. Every cell was measured.`,
  shortfalls: ({ result }) => (isSound(result) ? [] : result.grid.warnings),
  warnings: ({ scene, result }) => [...omissionsOf(scene), ...(isSound(result) ? result.grid.warnings : [])],
}
