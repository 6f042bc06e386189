import { valueOf } from './numerals'
import type { Row } from './rows'
import { isLostNumber } from './table'

/** In a shorter list the points set no pattern that a note could be told from. */
export const LONG_LIST = 12
/** As a share of a column's range: a number this near a neighbouring point's may be a coordinate. */
const IN_STEP = 0.15
/** A word, a percentage, a date or an arrow. */
const PROSE = /\p{L}{2}|\d%|\d[/.-]\d+[/.-]\d{4}|->/u

/** Tells the notes in a long list from its points, given the rows that have numbers for both x and y. */
export class NoteFinder {
  private readonly ranges: number[]
  private readonly hasLabels: boolean

  constructor(
    private readonly candidates: Row[],
    private readonly columns: number[],
    private readonly width: number,
  ) {
    // The outermost tenth is left out, since notes may be among it.
    const margin = Math.floor(candidates.length / 10)
    this.ranges = columns.map((column) => {
      const values = candidates.map((row) => valueIn(row, column)).sort((a, b) => a - b)
      return values[values.length - 1 - margin] - values[margin]
    })
    this.hasLabels = candidates.filter(hasWords).length > candidates.length / 4
  }

  /** Whether a row without both coordinates is prose, and not a spoilt point. */
  isNote(row: Row): boolean {
    if (this.candidates.length < LONG_LIST) return false
    const next = this.candidates.findIndex(({ line }) => line > row.line)
    if (!hasWords(row)) return next < 0 && /^\s*--\s*$/.test(row.text)
    const neighbours = next < 0 ? this.candidates.slice(-1) : this.candidates.slice(Math.max(0, next - 1), next + 1)
    const isBetween = neighbours.length === 2
    const hasCoordinate = neighbours.some((other) => [0, 1].some((axis) => this.isInStep(row, other, axis)))
    const fitsTable = row.cells.length === this.width
    if (isBetween && this.hasLabels && fitsTable) return false
    return !hasCoordinate || !(isBetween || fitsTable)
  }

  /** The rows at either end that begin with two numbers, but go on in words, and lie far off or have more numbers. */
  numberedNotes(): Row[] {
    if (this.candidates.length < LONG_LIST || this.hasLabels) return []
    return [this.candidates, this.candidates.toReversed()].flatMap((rows) => {
      const plain = rows.findIndex((row) => !hasWords(row))
      const isApart = (row: Row): boolean => ![0, 1].every((axis) => this.isInStep(row, rows[plain], axis))
      const hasSurplus = (row: Row): boolean => row.numerals.slice(this.width).some(Boolean)
      return rows.slice(0, plain).filter((row) => isApart(row) || hasSurplus(row))
    })
  }

  private isInStep(row: Row, other: Row, axis: number): boolean {
    const column = this.columns[axis]
    return Math.abs(valueIn(row, column) - valueIn(other, column)) <= IN_STEP * Math.max(...this.ranges)
  }
}

function valueIn({ numerals }: Row, column: number): number {
  const numeral = numerals[column]
  return numeral ? valueOf(numeral) : NaN
}

const hasWords = ({ cells, numerals }: Row): boolean =>
  cells.some((cell, i) => !numerals[i] && PROSE.test(cell) && !isLostNumber(cell))
