import { inputError } from '@shared/input-error'
import { decodeAnyText } from '@shared/io/import/points/decode'
import { numeralCount, splitRows, type Row } from '@shared/io/import/points/rows'
import { commonest, unreadable } from '@shared/io/import/points/table'
import { unitOfColumn } from './units'

export interface MeasuredTable {
  /** One for each column, with its unit if a row of units follows. Empty if the file has none. */
  headings: string[]
  /** The first column of numbers. */
  first: number
  /** From the first row of numbers on, without blank rows and comments. */
  body: Row[]
  separator: string
}

/** In rows of numbers, 1.25k becomes 1.25e3 and units are dropped. The comments of an FRD file start with a star. */
function withPlainNumbers(text: string): string {
  return text
    .replace(/^\*(?= *\p{L})/gmu, '#')
    .replace(/^[\s"]{0,20}[-+−]?\d.*/gm, (line) =>
      line.replace(/(?<=\d) ?(?:(k(?:Hz)?)|Hz|dB(?:\(A\)|A)?|°)(?=$|[\s,;|"])/gi, (_, kilo) => (kilo ? 'e3' : '')),
    )
}

/** Finds the headings and the numbers below any titles and export details. */
export function measuredTable(bytes: Uint8Array): MeasuredTable {
  const { rows, separator } = splitRows(withPlainNumbers(decodeAnyText(bytes)))
  const filled = rows.filter(({ cells, isComment }) => cells.some((cell) => cell !== '') && !isComment)
  const numeric = filled.filter((row) => numeralCount(row) >= 2)
  if (numeric.length === 0) {
    const attempt = filled.findLast((row) => /\d/.test(row.text))
    const need = 'a curve needs two columns of numbers, such as frequency and level'
    throw attempt ? unreadable(attempt, need) : inputError(`the file has no numbers: ${need}`)
  }
  const first = commonest(numeric.map(({ numerals }) => numerals.findIndex(Boolean)))
  const start = numeric.find(({ numerals }) => numerals.findIndex(Boolean) === first) ?? numeric[0]
  if (first > 0 && numeralCount(start) > numeric.length + 1)
    throw unreadable(start, 'the curves seem to run along the rows; save them as columns')

  // Rows just above the first whole one belong to the curve too if they have lost only their values.
  let top = filled.indexOf(start)
  const hasOnlyPlace = ({ numerals, cells }: Row): boolean =>
    !!numerals[first] && !cells.some((cell) => /\p{L}{4}/u.test(cell))
  while (top > 0 && hasOnlyPlace(filled[top - 1])) top--

  const above = rows.filter(({ line, cells }) => line < filled[top].line && cells.some((cell) => cell !== ''))
  const width = commonest(numeric.map(({ cells }) => cells.length))
  // Split at spaces, a title would pass for headings unless it had to line up.
  const headingRows = above.filter(({ cells }) => (separator === ' ' ? cells.length === width : cells.length >= 2))
  return { headings: headingsOf(headingRows), first, body: filled.slice(top), separator }
}

function headingsOf(rows: Row[]): string[] {
  const last = rows.at(-1)?.cells ?? []
  const names = rows.at(-2)?.cells
  const isUnit = (cell: string): boolean =>
    cell === '' || (!/\w[\s_]|\w{2}\s?[[(]\w{2}/.test(cell) && !!unitOfColumn(cell))
  if (!names || !last.every(isUnit)) return last
  return names.map((name, column) =>
    last[column] && !(last[column] === '-' && unitOfColumn(name))
      ? `${name} (${last[column].replace(/[[\]()]/g, '')})`
      : name,
  )
}
