import { inputError, type InputError } from '@shared/input-error'
import { excerpt } from '@shared/io/import/phrases'
import { axisNamed } from './headings'
import { numeralCount, type Row } from './rows'
import { unitInHeading } from './units'

/** A file's rows, sorted by their part in it. */
export interface Table {
  /** Titles and export details, down to the headings. */
  above: Row[]
  /** One for each column, joined with the row of units if there is one. Empty if they do not line up. */
  headings: string[]
  /** The headings as found, even where they do not line up. */
  header?: Row
  /** Everything after the headings. */
  body: Row[]
  /** The rows of the body that have the usual number of numbers. */
  typical: Row[]
}

export const quoted = (text: string): string => `"${excerpt(text.trim().replace(/\s+/g, ' '))}"`

export function unreadable(row: Row, cause: string): InputError {
  return inputError(`line ${row.line}: cannot read ${quoted(row.text)}: ${cause}`)
}

export const namesAxes = (row: Row): boolean =>
  numeralCount(row) === 0 && new Set(row.cells.map(axisNamed).filter(Boolean)).size >= 2

export function commonest<T>(values: T[]): T {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best))[0]
}

export function tableOf(rows: Row[], separator: string): Table {
  const filled = rows.filter((row) => row.cells.length > 0 && !row.isComment)
  const numeric = filled.filter((row) => numeralCount(row) >= 2)
  if (numeric.length === 0) {
    const attempt = filled.find((row) => numeralCount(row) > 0) ?? filled.find((row) => /\d/.test(row.text))
    if (attempt) throw unreadable(attempt, 'each point needs two columns of numbers, x and y')
    throw inputError('the file has no points: each needs a row with two numbers, x and y')
  }
  // Export details may hold numbers too, but seldom three rows of them.
  const bulk = filled.find((_, i) => [0, 1, 2].every((k) => filled[i + k] && numeralCount(filled[i + k]) >= 2))
  const named = rows.filter((row) => row.line < (bulk ?? numeric[0]).line && namesAxes(row))
  const first = numeric.find((row) => row.line > (named[0]?.line ?? 0)) ?? numeric[0]
  const usual = commonest(numeric.map(numeralCount))
  const typical = numeric.filter((row) => row.line >= first.line && numeralCount(row) === usual)
  if (typical.length === 0) typical.push(first)
  const width = commonest(typical.map((row) => row.cells.length))

  const before = rows.filter((row) => row.line < first.line && row.cells.length > 0)
  // Split at spaces, a title of two words would pass for headings.
  const isWords = (row: Row): boolean =>
    numeralCount(row) === 0 &&
    row.cells.length >= 2 &&
    (separator !== ' ' || row.cells.some(unitInHeading) || row.cells.includes('theta'))
  const last = before.at(-1)
  const namedBefore = named.filter((row) => row.line < first.line)
  const header =
    namedBefore.filter((row) => row.cells.length >= width).at(-1) ??
    namedBefore.at(-1) ??
    (last && isWords(last) && !last.cells.every(isLostNumber) ? last : undefined)
  if (!header) return { above: before, headings: [], body: rows, typical }

  const units = before.find((row) => row.line > header.line && isUnitsRow(row))
  const linesUp = separator !== ' ' || header.cells.length === width
  const unitOf = (column: number): string => {
    // Split at spaces, a row of units has no cell for a label.
    const shift = separator === ' ' && units ? width - units.cells.length : 0
    const cell = units?.cells[column - shift]
    return cell ? ` [${cell.replace(/[[\]()]/g, '')}]` : ''
  }
  return {
    above: before.filter((row) => row.line <= (units ?? header).line),
    header,
    headings: linesUp ? header.cells.map((cell, column) => cell + unitOf(column)) : [],
    body: rows.filter((row) => row.line > (units ?? header).line),
    typical,
  }
}

/** What a spreadsheet, a program or a slip of the finger leaves where a number should be. */
export function isLostNumber(cell: string): boolean {
  return /^(?:[-+.,\dOoIl?]*|[-+]?(?:nan|inf(?:inity)?|∞)|n\/?a|null|none|#.*|\*+)$/i.test(cell)
}

function isUnitsRow(row: Row): boolean {
  if (numeralCount(row) > 0 || row.isComment) return row.isComment && row.cells.every(unitInHeading)
  return row.cells.some(unitInHeading) || !row.cells.every((cell) => cell !== '-' && isLostNumber(cell))
}
