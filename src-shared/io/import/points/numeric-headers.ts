import { valueOf } from './numerals'
import { numeralCount, type Row } from './rows'
import { namesAxes, quoted } from './table'

/**
 * Blanks rows of whole numbers that head the points: column numbers (`0,1` from pandas) and counts (`4 1`). Such a row
 * may also be a point, so there is a warning either way, unless it plainly continues the outline.
 */
export function withoutNumericHeaders(rows: Row[], warnings: string[]): Row[] {
  const isNumeric = (row?: Row): boolean => row !== undefined && !row.isComment && numeralCount(row) >= 2
  const numeric = rows.filter(isNumeric)
  if (rows.some((row) => row.line < numeric[0]?.line && namesAxes(row))) return rows
  const blocks: Row[][] = []
  rows.forEach((row, i) => {
    if (isNumeric(row) && isNumeric(rows[i - 1])) blocks[blocks.length - 1].push(row)
    else if (isNumeric(row)) blocks.push([row])
  })

  const headers = new Set<Row>()
  blocks.forEach((block, b) => {
    const [head] = block
    const rest = (b === 0 && block.length < 4 ? numeric : block).slice(1)
    const counts = b === 0 ? [rest.length, numeric.length - 1] : [rest.length]
    const role = rest.length >= 3 && roleOf(head, rest[0], counts, b === 0)
    if (!role) return
    const verdict = verdictOn(head, rest)
    const place = `Line ${head.line}, ${quoted(head.text)},`
    if (verdict === 'header') {
      headers.add(head)
      warnings.push(`${place} was taken for ${role}. If it is a point, head the columns x and y.`)
    } else if (verdict === 'doubtful') {
      warnings.push(`${place} was taken for a point, but may be ${role}. If so, delete it.`)
    }
  })
  return rows.map((row) => (headers.has(row) ? { ...row, cells: [], numerals: [] } : row))
}

function roleOf(head: Row, next: Row, counts: number[], isFirst: boolean): string | undefined {
  const cells = head.cells[0] === '' ? head.cells.slice(1) : head.cells
  if (!cells.every((cell) => /^\d+$/.test(cell))) return undefined
  const values = cells.map(Number)
  const startsRowNumbers = head.cells.length > 2 && head.cells[0] !== '' && Number(next.cells[0]) === values[0] + 1
  if (startsRowNumbers) return undefined
  if (isFirst && values[0] <= 1 && values.every((value, i) => value === values[0] + i)) return 'the columns’ numbers'
  const [most, ...flags] = values.toSorted((a, b) => b - a)
  return counts.includes(most) && flags.every((flag) => flag <= 3) ? 'a count of the points' : undefined
}

function verdictOn(head: Row, rest: Row[]): 'header' | 'doubtful' | 'point' {
  if (head.cells[0] === '' && rest.every(({ cells }) => cells[0] !== '')) return 'header'
  const columns = head.numerals.flatMap((numeral, column) => (numeral ? [column] : []))
  const valuesOf = ({ numerals }: Row): number[] => columns.map((c) => (numerals[c] ? valueOf(numerals[c]) : NaN))
  const own = valuesOf(head)
  const others = rest.map(valuesOf)
  const apart = (a: number[], b: number[]): number => Math.hypot(...a.map((value, k) => value - b[k]))
  const next = others[0]
  const last = others[others.length - 1]
  if (apart(own, last) === 0) return 'point'

  // A program that writes 10.0 would not write a point as 0,1.
  const cells = rest.flatMap((row) => columns.map((column) => row.cells[column] ?? ''))
  if (cells.every((cell) => /[.,]/.test(cell)) && cells.some((cell) => /[.,]0+(e|$)/i.test(cell))) return 'header'
  const isAligned = [next, last].every((other) => other.some((value, k) => value === own[k]))
  const isInStep = apart(own, next) < 2 * apart(next, others[1]) && apart(own, last) < 2 * apart(next, others[1])
  if ((isAligned && columns.length === 2) || (isInStep && rest.length > 12)) return 'point'

  // How far outside the others' range each value lies, as a share of that range.
  const excess = own.map((value, k) => {
    const sorted = others.map((other) => other[k]).sort((a, b) => a - b)
    const low = sorted[0]
    const high = sorted[sorted.length - 1]
    return Math.max(low - value, value - high) / (high - low)
  })
  return excess.every((share) => share > 0) || excess.some((share) => share > 3) ? 'header' : 'doubtful'
}
