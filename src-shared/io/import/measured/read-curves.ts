import type { MeasuredCurve } from '@shared/analyses/saved'
import type { Pair } from '@shared/document/schema'
import type { NamedBytes } from '@shared/host'
import { inputError } from '@shared/input-error'
import { namesOtherQuantity } from '@shared/io/import/points/headings'
import { decimalMarkOf, valueOf } from '@shared/io/import/points/numerals'
import type { Row } from '@shared/io/import/points/rows'
import { isLostNumber, quoted, unreadable } from '@shared/io/import/points/table'
import { LIMITS } from '@shared/limits'
import { listed } from '@shared/text/wording'
import { measuredTable, type MeasuredTable } from './table'
import { DIMENSION_NAMES, dimensionOfColumn, unitOfColumn, type Dimension } from './units'

/** What the plot that the curves will lie over has on its axes. */
export interface PlotDimensions {
  x: Dimension
  y: Dimension
}

/** More could not be told apart in one plot. */
const MOST_CURVES = 12

/** Reads a table of measurements as one curve for each column of values. Throws an InputError that names the line. */
export function readMeasuredCurves(
  { name, bytes }: NamedBytes,
  plot: PlotDimensions,
): { curves: MeasuredCurve[]; warnings: string[] } {
  const table = measuredTable(bytes)
  const { headings, separator } = table
  const warnings: string[] = []
  const across = abscissaColumn(table, plot.x)
  const rows = rowsOfValues(table, across, warnings)
  const columns = valueColumns(table, rows, across, plot.y, warnings)

  const numerals = rows.flatMap(({ numerals, line }) =>
    [across, ...columns].flatMap((column) => (numerals[column] ? { numeral: numerals[column], line } : [])),
  )
  const mark = decimalMarkOf(numerals, separator, warnings)
  const factors = headings.map((heading) => unitOfColumn(heading)?.factor)
  function valueAt({ numerals }: Row, column: number): number {
    const numeral = numerals[column]
    return numeral ? Number((valueOf(numeral, mark) * (factors[column] ?? 1)).toPrecision(12)) : NaN
  }
  const stray = plot.x === 'frequency' && rows.find((row) => valueAt(row, across) < 0)
  if (stray) throw unreadable(stray, 'a frequency cannot be negative')

  const stem = name.replace(/\.\w{1,4}$/, '') || 'Measured'
  const curves = columns.map((column, i) => {
    const label = columns.length === 1 ? stem : `${stem}: ${headings[column] || i + 1}`
    const lost = rows.filter((row) => !Number.isFinite(valueAt(row, across) + valueAt(row, column)))
    const garbled = lost.find(({ cells }) => !isLostNumber(cells[column] ?? '') && !/^[-–]+$/.test(cells[column]))
    if (garbled) throw unreadable(garbled, `${quoted(garbled.cells[column])} is not a number`)
    if (lost.length > 0)
      warnings.push(
        `${quoted(label)} has no value on line ${lost[0].line}${lost.length > 1 ? ` and ${lost.length - 1} more` : ''}.`,
      )
    const points = rows
      .map((row): Pair => [valueAt(row, across), valueAt(row, column)])
      .filter(([x, y]) => Number.isFinite(x + y))
    return { name: label.slice(0, LIMITS.nameLength), points: thinned(points, warnings) }
  })
  return { curves: curves.filter(({ points }) => points.length > 0), warnings: [...new Set(warnings)] }
}

/** The column that is headed as the plot's horizontal axis, or else the first of numbers. */
function abscissaColumn({ headings, first }: MeasuredTable, wanted: Dimension): number {
  const dimensions = headings.map(dimensionOfColumn)
  if (dimensions.includes(wanted)) return dimensions.indexOf(wanted)
  if (dimensions[first] === undefined || wanted === 'ratio') return first
  throw inputError(
    `the plot is against ${DIMENSION_NAMES[wanted]}, but the file's values are against ${quoted(headings[first])}`,
  )
}

/** Leaves out rows such as a total, and refuses those that a slip has broken. */
function rowsOfValues({ body, headings }: MeasuredTable, across: number, warnings: string[]): Row[] {
  const rows = body.filter(({ numerals }) => numerals[across])
  if (rows.length === 0) throw unreadable(body[0], `the column ${quoted(headings[across])} has no numbers`)
  const last = rows[rows.length - 1]
  for (const row of body) {
    if (row.numerals[across] || !row.numerals.some(Boolean)) {
      if (headings.length > 0 && row.numerals.slice(headings.length).some(Boolean))
        throw unreadable(
          row,
          'it has more numbers than there are headings; with decimal commas, use semicolons between them',
        )
      if (row.numerals[across] || !/^\W*\d/.test(row.text)) continue
    }
    if (row.line < last.line) throw unreadable(row, `${quoted(row.cells[across] ?? '')} is not a number`)
    warnings.push(`Line ${row.line}, ${quoted(row.text)}, was left out.`)
  }
  return rows
}

/** The columns after the abscissa that the plot can show. If some are headed in its unit, only those are taken. */
function valueColumns(
  { headings }: MeasuredTable,
  rows: Row[],
  across: number,
  wanted: Dimension,
  warnings: string[],
): number[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  const dimensionOf = (column: number): string | undefined => dimensionOfColumn(headings[column] ?? '')
  const numeric = [...Array(width).keys()].filter(
    (column) => column !== across && rows.some(({ numerals }) => numerals[column]),
  )
  const values = numeric.filter((column) => !namesOtherQuantity(headings[column] ?? ''))
  const inUnit = values.filter((column) => dimensionOf(column) === wanted)
  const fitting = inUnit.length > 0 ? inUnit : values.filter((column) => column > across && !dimensionOf(column))
  const names = (columns: number[]): string =>
    listed(
      columns.map((column) => (headings[column] ? quoted(headings[column]) : `column ${column + 1}`)),
      'and',
    )
  if (fitting.length === 0)
    throw inputError(`the plot shows ${DIMENSION_NAMES[wanted]}, but the file holds ${names(numeric) || 'no values'}`)
  const taken = fitting.slice(0, MOST_CURVES)
  const others = numeric.filter((column) => column > across && !taken.includes(column))
  if (others.length > 0)
    warnings.push(
      `Left out: ${names(others.slice(0, 6))}${others.length > 6 ? `, and ${others.length - 6} more` : ''}.`,
    )
  return taken
}

function thinned(points: Pair[], warnings: string[]): Pair[] {
  const step = Math.ceil(points.length / LIMITS.measuredPoints)
  if (step > 1) warnings.push(`A curve may have ${LIMITS.measuredPoints} points, so one in every ${step} was kept.`)
  return points.filter((_, i) => i % step === 0)
}
