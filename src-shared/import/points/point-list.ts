import type { Vec } from '../../geometry/vec'
import { LENGTH_UNITS, type LengthUnit } from '../types'
import { columnsOf, type Columns } from './columns'
import { axisNamed } from './headings'
import { decimalMarkOf, valueOf, type PlacedNumeral } from './numerals'
import { pointRowsOf, type PointRow } from './point-rows'
import { splitRows } from './rows'
import { commonest, quoted, tableOf, unreadable, type Table } from './table'
import { bracketed, unitInHeading, unitInRemark } from './units'

export interface ListedPoint extends Vec {
  line: number
  /** Whether the file starts a new outline here, or only leaves a gap that may mean one. */
  starts?: 'surely' | 'perhaps'
  group?: string
}

export interface PointList {
  points: ListedPoint[]
  unit?: LengthUnit
  /** The text above the points. */
  titles: string[]
  /** The heading of x, if it has one. */
  heading?: string
}

/** The points of a text table, in the order listed and in one unit. */
export function readPointList(text: string, isUnitChosen: boolean, warnings: string[]): PointList {
  const { rows, separator } = splitRows(text)
  const table = tableOf(rows, separator)
  const columns = columnsOf(table, warnings)
  const pointRows = pointRowsOf(table, columns, separator, warnings)
  const [xs, ys] = [columns.x, columns.y].map((column): PlacedNumeral[] =>
    pointRows.flatMap(({ row: { line, numerals } }) => (numerals[column] ? [{ line, numeral: numerals[column] }] : [])),
  )
  const mark = decimalMarkOf([...xs, ...ys], separator, warnings)

  const stated = statedUnits(table, columns, isUnitChosen ? [] : warnings)
  const onValue = [...xs, ...ys].find(({ numeral }) => numeral.unit)
  const unit = stated[0] ?? onValue?.numeral.unit
  const bare = [...xs, ...ys].find(({ numeral }) => !numeral.unit && valueOf(numeral) !== 0)
  if (!stated[0] && onValue && bare && !isUnitChosen) {
    warnings.push(
      `Line ${bare.line}: "${bare.numeral.text}" has no unit, and was read in ${unit} as on line ${onValue.line}.`,
    )
  }
  const coordinate = ({ numeral }: PlacedNumeral, axis: number): number => {
    const own = numeral.unit ?? stated[axis]
    return valueOf(numeral, mark) * (own && unit ? LENGTH_UNITS[own] / LENGTH_UNITS[unit] : 1)
  }

  const starts = startsOf(pointRows, columns)
  const points = pointRows.map(({ row }, i): ListedPoint => {
    const [x, y] = [coordinate(xs[i], 0), coordinate(ys[i], 1)]
    if (!(Math.abs(x) + Math.abs(y) < 1e99)) throw unreadable(row, 'the number is too large')
    const group = columns.group?.certain ? row.cells[columns.group.column] : undefined
    return { x, y, line: row.line, starts: starts[i], group }
  })
  return { points, unit, titles: table.above.map((row) => row.text.trim()), heading: table.headings[columns.x] }
}

/** The units of x and y: from their headings, else from each other's, else from a remark above. */
function statedUnits(
  { headings, header, above }: Table,
  columns: Columns,
  warnings: string[],
): (LengthUnit | undefined)[] {
  const loose = (axis: string): string => header?.cells.find((cell) => axisNamed(cell) === axis) ?? ''
  const names = [headings[columns.x] ?? loose('x'), headings[columns.y] ?? loose('y')]
  const [x, y] = names.map(unitInHeading)
  const shared = x ?? y ?? above.map((row) => unitInRemark(row.text)).find(Boolean)
  const unknown = names.find((name) =>
    /[^-%\s1]/.test(bracketed(name) ?? /[_/](nm|dm|px|mils?|yd)$/.exec(name)?.[1] ?? ''),
  )
  if (!shared && unknown) {
    warnings.push(
      `Line ${header?.line}: ${quoted(unknown)} names no known unit, so metres were assumed. Choose the unit.`,
    )
  }
  return [x ?? shared, y ?? shared]
}

function startsOf(pointRows: PointRow[], { group }: Columns): ListedPoint['starts'][] {
  // In a double-spaced file only a wider gap means anything.
  const spacing =
    pointRows.filter(({ gap }) => gap === 0).length > pointRows.length / 3
      ? 0
      : commonest(pointRows.map(({ gap }) => gap))
  let label = ''
  return pointRows.map(({ row, gap }) => {
    const previous = label
    label = (group && row.cells[group.column]) || label
    if (group?.certain) return label === previous ? undefined : 'surely'
    return label !== previous || gap > spacing ? 'perhaps' : undefined
  })
}
