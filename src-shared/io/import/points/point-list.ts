import { boundsOf } from '@shared/geometry/bounds'
import type { Vec } from '@shared/geometry/vec'
import { LENGTH_UNITS, type LengthUnit } from '@shared/io/import/types'
import { columnsOf, type Columns } from './columns'
import { axisNamed } from './headings'
import { decimalMarkOf, valueOf, type PlacedNumeral } from './numerals'
import { withoutNumericHeaders } from './numeric-headers'
import { pointRowsOf, type PointRow } from './point-rows'
import { splitRows, type Row } from './rows'
import { commonest, quoted, tableOf, unreadable, type Table } from './table'
import { bracketed, lengthsIn, unitInHeading, unitInRemark, unitNamed } from './units'

/** A caption may have a heading and a row of units below it. */
const CAPTION_LINES = 3

export interface ListedPoint extends Vec {
  line: number
  /** Whether the file starts a new outline here, or only leaves a gap that may mean one. */
  starts?: 'surely' | 'perhaps'
  group?: string
  /** The text on its line, and on the few lines between it and the point before. */
  caption?: string
}

export interface PointList {
  points: ListedPoint[]
  unit?: LengthUnit
  /** Whether a heading names a unit that is not known. */
  hasUnknownUnit: boolean
  /** Whether a remark gives a length, such as the chord's. */
  mentionsLength: boolean
  /** The text above the points. */
  titles: string[]
  /** The heading of x, if it has one. */
  heading?: string
}

/** The points of a text table, in the order listed and in one unit. */
export function readPointList(text: string, isUnitChosen: boolean, warnings: string[]): PointList {
  const { rows, separator } = splitRows(text)
  const table = tableOf(withoutNumericHeaders(rows, warnings), separator)
  const columns = columnsOf(table, warnings)
  const pointRows = pointRowsOf(table, columns, separator, warnings)
  const listed = pointRows.map(({ row }) => row)
  const [xs, ys] = [columns.x, columns.y].map((column) => numeralsIn(listed, column, table.headings))
  const mark = decimalMarkOf([...xs, ...ys], separator, warnings)

  const isPoint = new Set(listed)
  const remarks = rows.filter((row) => !isPoint.has(row) && row.cells.length > 0).map((row) => row.text)
  const { stated, unknown } = statedUnits(table, columns, remarks)
  const onValue = [...xs, ...ys].find(({ numeral }) => numeral.unit)
  const unit = stated[0] ?? onValue?.numeral.unit
  if (!unit && unknown && !isUnitChosen) {
    warnings.push(
      `Line ${table.header?.line}: ${quoted(unknown)} names no known unit, so metres were assumed. Choose the unit.`,
    )
  }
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

  const captions = captionsOf(rows, isPoint)
  const starts = startsOf(pointRows, columns)
  const points = pointRows.map(({ row }, i): ListedPoint => {
    const x = coordinate(xs[i], 0)
    const y = coordinate(ys[i], 1)
    if (!(Math.abs(x) + Math.abs(y) < 1e99)) throw unreadable(row, 'the number is too large')
    const group = columns.group?.certain ? row.cells[columns.group.column] : undefined
    return { x, y, line: row.line, starts: starts[i], group, caption: captions.get(row) }
  })
  return {
    points,
    unit: unit ?? (unknown ? undefined : unitOfSize(points, remarks)),
    hasUnknownUnit: unknown !== undefined,
    mentionsLength: remarks.flatMap(lengthsIn).length > 0,
    titles: table.above.map((row) => row.text.trim()),
    heading: table.headings[columns.x],
  }
}

function captionsOf(rows: Row[], isPoint: Set<Row>): Map<Row, string> {
  const captions = new Map<Row, string>()
  let texts: string[] = []
  for (const row of rows) {
    if (/\p{L}{2}/u.test(row.text)) texts.push(row.text)
    if (!isPoint.has(row)) continue
    if (texts.length > 0) captions.set(row, texts.slice(-CAPTION_LINES).join(' '))
    texts = []
  }
  return captions
}

/** A column's numbers. A column of units, the nearest to the right or else to the left, counts as written on them. */
function numeralsIn(rows: Row[], column: number, headings: string[]): PlacedNumeral[] {
  const holdsUnits = (c: number): boolean =>
    /^$|unit|uom|einheit/i.test(headings[c] ?? '') && rows.every(({ cells }) => !cells[c] || unitNamed(cells[c]))
  const found = rows[0].cells.flatMap((cell, c) => (unitNamed(cell) && holdsUnits(c) ? [c] : []))
  const units = found.find((c) => c > column) ?? found.at(-1) ?? -1
  let unit: LengthUnit | undefined
  return rows.flatMap(({ line, cells, numerals }) => {
    const numeral = numerals[column]
    unit = unitNamed(cells[units] ?? '') ?? unit
    return numeral ? [{ line, numeral: { ...numeral, unit: numeral.unit ?? unit } }] : []
  })
}

/** A length in a remark may be a thickness or a wavelength. It gives the unit only if the points span it. */
function unitOfSize(points: Vec[], remarks: string[]): LengthUnit | undefined {
  const { left, right, bottom, top } = boundsOf(points)
  const isSpanned = (value: number): boolean =>
    [right - left, top - bottom].some((span) => Math.abs(span / value - 1) < 0.01)
  return remarks.flatMap(lengthsIn).find(({ value }) => isSpanned(value))?.unit
}

/** The units of x and y: from their headings, else from each other's, else from a remark. */
function statedUnits(
  { headings, header }: Table,
  columns: Columns,
  remarks: string[],
): { stated: (LengthUnit | undefined)[]; unknown?: string } {
  const loose = (axis: string): string => header?.cells.find((cell) => axisNamed(cell) === axis) ?? ''
  const names = [headings[columns.x] ?? loose('x'), headings[columns.y] ?? loose('y')]
  const [x, y] = names.map(unitInHeading)
  const shared = x ?? y ?? remarks.map(unitInRemark).find(Boolean)
  const unknown = names.find((name) =>
    /[^-%\s1]/.test(bracketed(name) ?? /[_/](nm|dm|px|mils?|yd)$/.exec(name)?.[1] ?? ''),
  )
  return { stated: [x ?? shared, y ?? shared], unknown }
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
