import { inputError } from '@shared/input-error'
import { decodeAnyText } from '@shared/io/import/points/decode'
import { decimalMarkOf, valueOf } from '@shared/io/import/points/numerals'
import { numeralCount, splitRows, type Row } from '@shared/io/import/points/rows'
import { quoted, unreadable } from '@shared/io/import/points/table'

export interface NumberRows {
  /** The cells of the last line before the numbers, if there is one. */
  headings: string[]
  rows: { row: Row; values: number[] }[]
  warnings: string[]
}

/** Reads a table in which every row has as many numbers as the first. Throws an InputError that names the line. */
export function readNumberRows(bytes: Uint8Array, mostValues: number): NumberRows {
  const { rows: all, separator } = splitRows(decodeAnyText(bytes))
  const filled = all.filter(({ cells }) => cells.some((cell) => cell !== ''))
  const first = filled.findIndex(
    (row) => !row.isComment && (row.numerals[0] || 2 * numeralCount(row) >= row.cells.length),
  )
  if (first < 0) throw inputError('the file has no rows of numbers')
  const body = filled.slice(first).filter(({ isComment }) => !isComment)
  const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1
  const width = widthOf(body[0])
  if (width * body.length > mostValues)
    throw inputError(`the table has ${width} × ${body.length} values, and the limit is ${mostValues}`)
  const numerals = body.map((row) => {
    if (widthOf(row) !== width) throw unreadable(row, `it has ${widthOf(row)} values, and the first row has ${width}`)
    return row.cells.slice(0, width).map((cell, column) => {
      const numeral = row.numerals[column]
      if (!numeral) throw unreadable(row, cell ? `${quoted(cell)} is not a number` : `value ${column + 1} is missing`)
      return { numeral, line: row.line }
    })
  })
  const warnings: string[] = []
  const mark = decimalMarkOf(numerals.flat(), separator, warnings)
  const rows = body.map((row, i) => {
    const values = numerals[i].map(({ numeral }) => valueOf(numeral, mark) + 0)
    if (!values.every(Number.isFinite)) throw unreadable(row, 'a number is too large')
    return { row, values }
  })
  return { headings: first > 0 ? filled[first - 1].cells : [], rows, warnings }
}
