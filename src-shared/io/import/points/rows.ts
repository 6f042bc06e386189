import { dsvFormat } from 'd3-dsv'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { matchesMoreThan } from '@shared/io/import/counting'
import { numeralIn, type Numeral } from './numerals'
import { unitNamed } from './units'

export interface Row {
  /** Counted from one, as editors do. */
  line: number
  text: string
  /** Empty in a blank row. */
  cells: string[]
  numerals: (Numeral | undefined)[]
  isComment: boolean
}

/** In order of preference. A space stands for any run of white space. */
const SEPARATORS = ['\t', ';', '|', ' ', ',']
/** Spreadsheet errors such as #N/A begin as comments do, but stand for a lost point. */
const COMMENT = /^\s*"?(?:#(?![A-Z][A-Z/0]+[!?]|N\/?[AVD]\b|#{2,}[,;\t])|\/\/|%|!|;(?= *\p{L}[^;]*$))+/u
const DECORATION = /^\s*(?:```|~~~|[-=_*+|:\s]*[-=_*]{3}[-=_*+|:\s]*$|[[\]]\W?\s*$)/

const LONGEST_LINE = 2000

export const numeralCount = (row: Row): number => row.numerals.filter(Boolean).length

/** Splits text into rows of cells, at the separator that a `sep=` line names or that yields the most numbers. */
export function splitRows(text: string): { rows: Row[]; separator: string } {
  if (matchesMoreThan(LIMITS.listedLines - 1, /\r{0,2}\n|\r/g, text)) {
    throw inputError(`the point list has more lines than the limit of ${LIMITS.listedLines}; thin the points out`)
  }
  const records = recordsOf(inPlainCharacters(text))
  const declared = /^"?sep=(.)/i.exec(records[0]?.text ?? '')?.[1]
  if (declared) records.shift()
  const split = (separator: string, some = records): Row[] => {
    const cellsOf = splitter(separator)
    return some.map(({ line, text }) => rowOf(line, text, cellsOf))
  }
  const sample = records.filter(({ text }) => /\d/.test(text) && !COMMENT.test(text)).slice(0, 300)
  const candidates = declared ? [declared, ...SEPARATORS] : SEPARATORS
  const scores = candidates.map((candidate) => split(candidate, sample).filter((row) => numeralCount(row) >= 2).length)
  // A decimal comma splits rows too, so the comma must win clearly.
  const best = Math.max(...scores)
  const separator = best > 0 ? candidates[scores.findIndex((score) => score > 0.7 * best)] : ','
  const rows = split(separator)
  return { rows: separator === '\t' && isAlignedByTabs(rows) ? split(' ') : rows, separator }
}

function inPlainCharacters(text: string): string {
  return text
    .replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/\p{Cf}/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
}

/** Lines, joined where a quoted cell runs over a few of them. */
function recordsOf(text: string): { line: number; text: string }[] {
  const lines = text.split(/\r*\n|[\r\u2028\u2029]/)
  const long = lines.findIndex((line) => line.length > LONGEST_LINE)
  if (long >= 0) {
    throw inputError(`line ${long + 1} is over ${LONGEST_LINE} characters long; a point list has one point to a line`)
  }
  const hasOddQuotes = (line: string): boolean => line.split('"').length % 2 === 0
  const records = []
  for (let i = 0; i < lines.length; i++) {
    const opens = hasOddQuotes(lines[i]) && /(^|[,;\t])"(?:[^"]|"")*$/.test(lines[i])
    const more = opens ? lines.slice(i + 1, i + 5).findIndex(hasOddQuotes) + 1 : 0
    records.push({ line: i + 1, text: lines.slice(i, i + more + 1).join(' ') })
    i += more
  }
  return records
}

function rowOf(line: number, text: string, cellsOf: (text: string) => string[]): Row {
  const content = text
    .replace(COMMENT, (mark) => (/^#[,;\t]/.test(text) ? 'no' : mark.includes('"') ? '"' : ''))
    .replace(/(?<=[\d.]) *(?:#(?= |[a-z])|\/\/|! ).*$/, '')
    .replace(/^\s*[[({]+([^[({]*\d\.?)\s*[\])}]+[,;]?\s*$/, '$1')
  const isDecoration = DECORATION.test(text)
  const cells = isDecoration ? [] : cellsOf(content).map((cell) => cell.trim().replace(/^(?:'|=")(.*?)["']?$/, '$1'))
  while (cells.at(-1) === '') cells.pop()
  return { line, text, cells, numerals: cells.map(numeralIn), isComment: isDecoration || COMMENT.test(text) }
}

function splitter(separator: string): (text: string) => string[] {
  if (separator === ' ') return words
  const format = dsvFormat(separator)
  return (text) => {
    const tight = text.replace(/(?<=^|[,;|\t]) +(?=")|(?<=") +(?=$|[,;|\t])/g, '')
    // The parser takes whatever follows a closing quote for the separator.
    const afterQuote = /^"(?:[^"]|"")*"([,;|\t ])/.exec(tight)?.[1] ?? separator
    return afterQuote === separator ? (format.parseRows(tight)[0] ?? []) : [tight]
  }
}

/** A unit stays with the word before it, and fixed-width numbers that a minus sign ran together are parted. */
function words(text: string): string[] {
  const cells: string[] = []
  const parted = text.replace(/(?<=\.\d+(?:[ed][+-]\d+)?)-(?=\d*\.\d)/gi, ' -')
  for (const word of parted.match(/"[^"]*"|\S+/g) ?? []) {
    const last = cells.at(-1)
    const isUnit = /^[[(]\D/.test(word) || unitNamed(word)
    if (last && isUnit && !unitNamed(last.replace(/[[\]()]/g, ''))) cells[cells.length - 1] += ` ${word}`
    else cells.push(word.replace(/^"(.*)"$/, '$1'))
  }
  return cells
}

/** Whether tabs pad the columns, or alternate with spaces, rather than mark one cell each. */
function isAlignedByTabs(rows: Row[]): boolean {
  const data = rows.filter((row) => !row.isComment && /^\s*[-+.]*\d/.test(row.text))
  const hasOneCount = new Set(data.map((row) => words(row.text).length)).size === 1
  return hasOneCount && new Set(data.map((row) => row.cells.length)).size > 1
}
