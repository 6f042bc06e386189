import { inputError } from '@shared/input-error'
import { decodeAnyText } from '@shared/io/import/points/decode'
import { decimalMarkOf, valueOf } from '@shared/io/import/points/numerals'
import { numeralCount, splitRows, type Row } from '@shared/io/import/points/rows'
import { quoted, unreadable } from '@shared/io/import/points/table'

export interface NumberRows {
  /** One for each column of numbers, with its unit if a row of units follows. Empty where there is none. */
  headings: string[]
  rows: { row: Row; values: number[] }[]
  warnings: string[]
}

/** Reads a table without gaps, less any columns that hold no numbers. Throws an InputError that names the line. */
export function readNumberRows(bytes: Uint8Array, mostValues: number): NumberRows {
  const { rows: all, separator } = splitRows(decodeAnyText(bytes))
  const filled = all.filter(({ cells }) => cells.some((cell) => cell !== ''))
  const first = filled.findIndex(
    (row) => !row.isComment && (row.numerals[0] || 2 * numeralCount(row) >= row.cells.length),
  )
  if (first < 0) throw inputError('the file has no rows of numbers')
  const body = filled.slice(first).filter(({ isComment }) => !isComment)
  const widest = body.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  const warnings: string[] = []
  const hasNumbers = new Uint8Array(widest)
  for (const { numerals } of body) numerals.forEach((numeral, column) => numeral && (hasNumbers[column] = 1))
  const columns = [...hasNumbers.keys()].filter((column) => hasNumbers[column])
  if (columns.length * body.length > mostValues)
    throw inputError(`the table has ${columns.length} × ${body.length} values, and the limit is ${mostValues}`)
  const [names = [], units = []] = headingRows(filled.slice(0, first), columns)
  const wordy = [...hasNumbers.keys()].find((column) => !hasNumbers[column] && (names[column] || body[0].cells[column]))
  if (wordy !== undefined) warnings.push(`Column ${wordy + 1} has no numbers, and was left out.`)
  const numerals = body.map((row) =>
    columns.map((column) => {
      const numeral = row.numerals[column]
      const cell = row.cells[column]
      if (!numeral) throw unreadable(row, cell ? `${quoted(cell)} is not a number` : `value ${column + 1} is missing`)
      return { numeral, line: row.line }
    }),
  )
  const mark = decimalMarkOf(numerals.flat(), separator, warnings)
  const rows = body.map((row, i) => {
    const values = numerals[i].map(({ numeral }) => valueOf(numeral, mark) + 0)
    if (!values.every(Number.isFinite)) throw unreadable(row, 'a number is too large')
    return { row, values }
  })
  const headings = columns.map(
    (column) => `${names[column] ?? ''}${units[column] ? ` (${units[column].replace(/^[([]|[)\]]$/g, '')})` : ''}`,
  )
  return { headings, rows, warnings }
}

/** The last line before the numbers, or the last two if the second has a unit of length. */
function headingRows(before: Row[], columns: number[]): string[][] {
  const hasUnits =
    before.length > 1 &&
    columns.some((column) => /^[([]?[kcm]?m[)\]]?$/.test(before[before.length - 1].cells[column] ?? ''))
  return before.slice(hasUnits ? -2 : -1).map(({ cells }) => cells)
}
