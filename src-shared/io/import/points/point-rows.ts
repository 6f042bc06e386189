import { firstOf } from '@shared/io/import/phrases'
import type { Columns } from './columns'
import { NoteFinder } from './notes'
import { numeralCount, type Row } from './rows'
import { commonest, isLostNumber, namesAxes, quoted, unreadable, type Table } from './table'

export interface PointRow {
  row: Row
  /** How many blank rows or captions come between this point and the one before. */
  gap: number
}

const SUMMARY = /^\W*(?:(?:grand |sub)?totals?|sum(?:me)?|gesamt|count|mean|average|min(?:imum)?|max(?:imum)?)\b/i
const FOOTER = /^\W*(?:\d+ +)?(?:end|eof|page|points|rows|records|exported|generated|created|source|notes?)\b/i
const CAPTION = /^\W*(?:loop|contour|outline|polygon|part|body|shape|element|upper|lower|top|bottom)\b/i

/** The rows that hold points. Titles, captions and footers are passed over; a row that may be a spoilt point is not. */
export function pointRowsOf(table: Table, { x, y }: Columns, separator: string, warnings: string[]): PointRow[] {
  const body = table.body.filter((row) => !row.isComment || /^\W*\p{L}/u.test(row.text))
  const width = commonest(table.typical.map((row) => row.cells.length))
  const hasPoint = (row: Row): boolean => !row.isComment && Boolean(row.numerals[x] && row.numerals[y])
  const candidates = body.filter(hasPoint)
  const notPoints = new Set<Row>()
  for (const row of [...candidates].reverse()) {
    if (!SUMMARY.test(row.text)) break
    notPoints.add(row)
  }
  const notes = new NoteFinder(candidates, [x, y], width)
  for (const row of notes.numberedNotes()) notPoints.add(row)
  if (separator === ' ' && !table.header && isDomainRow(candidates, width)) notPoints.add(candidates[0])
  const points = candidates.filter((row) => !notPoints.has(row))
  if (points.length === 0) throw unreadable(table.typical[0], `columns ${x + 1} and ${y + 1} should hold x and y`)
  const first = points[0].line
  const last = points[points.length - 1].line

  const fault = (row: Row): Error => {
    const [axis, cell] = row.numerals[x] ? ['y', row.cells[y]] : ['x', row.cells[x]]
    const cause = cell ? `${quoted(cell)} is not a number` : `${axis} is missing`
    return unreadable(row, `${cause}. Correct the row, or put # before it`)
  }

  // A lone whole number on top counts the points, or names an airfoil.
  const isCount = (row: Row): boolean =>
    row.cells.length === 1 && (Number(row.cells[0]) === points.length || /^\s*\d{2,}\s*$/.test(row.text))

  const isRemark = (row: Row, previous?: Row): boolean => {
    const filled = row.cells.filter(Boolean)
    if (namesAxes(row)) return true
    if (row.line < first && isCount(row)) return true
    const isSpoilt =
      [x, y].every((column) => isLostNumber(row.cells[column] ?? '')) && Boolean(row.cells[x] || row.cells[y])
    if (isSpoilt) return row.line > last && SUMMARY.test(row.text)
    const hasCoordinate = Boolean(row.numerals[x] || row.numerals[y])
    const isApart = previous?.cells.length === 0
    const isCaption = CAPTION.test(row.text) && (separator === ' ' ? numeralCount(row) < 2 : filled.length === 1)
    // A row with another separator than the rest is one cell.
    if (filled.length === 1 && /^[^\p{L}]*\d[\s,;]+[-+.]*\d[^\p{L}]*$/u.test(filled[0])) return false
    if (row.line > last) {
      return !hasCoordinate || isApart || SUMMARY.test(row.text) || FOOTER.test(row.text) || /^\p{L}.*:/u.test(row.text)
    }
    if (row.line > first || table.header) return isCaption || (!hasCoordinate && (isApart || row.line < first))
    // Above bare numbers, "NACA 0012" and "Revision,2" are titles.
    const isName = /^\W*\p{L}/u.test(row.cells[0]) && (separator === ' ' || !/\d/.test(row.cells[x] ?? ''))
    return !hasCoordinate || row.line < first - 1 || isName
  }

  const found: PointRow[] = []
  const passedOver: string[] = []
  let gap = 0
  body.forEach((row, i) => {
    if (notPoints.has(row)) warnings.push(`Line ${row.line}, ${quoted(row.text)}, was not taken for a point.`)
    else if (hasPoint(row)) {
      checkWidth(row, table, width, separator)
      found.push({ row, gap })
      gap = 0
    } else if (row.cells.length === 0 || row.isComment) gap++
    else if (!isRemark(row, body[i - 1])) {
      if (!notes.isNote(row)) throw fault(row)
      gap++
      passedOver.push(`Line ${row.line}, ${quoted(row.text)}, was taken for a note.`)
    } else {
      gap++
      const isBeside = row.line === last + 1 || (row.line === first - 1 && (points.length < 12 || separator !== ' '))
      const isWrongCount = isCount(row) && Number(row.cells[0]) !== points.length
      if (isWrongCount || (isBeside && row.cells.length > 1 && numeralCount(row) > 0)) {
        warnings.push(`Line ${row.line}, ${quoted(row.text)}, was not taken for a point.`)
      }
    }
  })
  warnings.push(...firstOf(passedOver))
  return found
}

/** MSES airfoils begin with the four or five bounds of a flow domain. */
function isDomainRow(rows: Row[], width: number): boolean {
  return width === 2 && rows.length > 20 && [4, 5].includes(numeralCount(rows[0]))
}

/** A comma or a space inside a number shifts the cells after it, and would move the point unnoticed. */
function checkWidth(row: Row, { headings, typical }: Table, usual: number, separator: string): void {
  if (separator !== ',' && separator !== ' ') return
  const expected = headings.length > 0 ? headings.length : usual
  const hasSurplus = row.numerals.slice(expected).some(Boolean)
  const isShort = (separator === ' ' || headings.length === 0) && numeralCount(row) < numeralCount(typical[0])
  if (!hasSurplus && !isShort) return
  const fix = separator === ',' ? 'with decimal commas or thousands marks' : 'with spaces inside numbers'
  throw unreadable(
    row,
    `it has ${row.cells.length} cells where ${expected} are expected; ${fix}, separate by semicolons`,
  )
}
