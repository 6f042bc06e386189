import { listed } from '@shared/text/wording'
import { inputError } from '@shared/input-error'
import { axisNamed, namesAngle, namesLoop, namesOtherQuantity } from './headings'
import { valueOf } from './numerals'
import type { Row } from './rows'
import { quoted, unreadable, type Table } from './table'

export interface Columns {
  x: number
  y: number
  /** A column whose value changes only between runs of points. If `certain`, each run is an outline. */
  group?: { column: number; certain: boolean }
}

/** Relative to the outline's size: a third coordinate that varies less is constant. */
const FLAT = 1e-4

/** Finds the coordinates by their headings, else by ruling out constants, counters and loop numbers. */
export function columnsOf(table: Table, warnings: string[]): Columns {
  const { headings, typical } = table
  const width = typical.reduce((most, row) => Math.max(most, row.cells.length), 0)
  const all = Array.from({ length: width }, (_, column) => column)
  const [x, y] = byHeading(table) ?? byContent(table, all, warnings)
  const angle = [x, y].find((column) => namesAngle(headings[column] ?? ''))
  if (angle !== undefined) {
    throw inputError(`line ${table.header?.line}: column ${quoted(headings[angle])} holds angles; give x and y instead`)
  }
  const points = table.body.filter((row) => !row.isComment && row.numerals[x] && row.numerals[y])
  const groups = all
    .filter((column) => column !== x && column !== y && comesInRuns(points, column))
    .map((column) => ({ column, certain: namesLoop(headings[column] ?? '') }))
  return { x, y, group: groups.find(({ certain }) => certain) ?? groups[0] }
}

const valuesIn = (rows: Row[], column: number): number[] =>
  rows.flatMap(({ numerals }) => (numerals[column] ? [valueOf(numerals[column])] : []))

function rangeOf(rows: Row[], column: number): number {
  const values = valuesIn(rows, column).sort((a, b) => a - b)
  return values.length > 0 ? values[values.length - 1] - values[0] : 0
}

function byHeading({ headings, header, typical }: Table): number[] | undefined {
  const found = ['x', 'y', 'z'].flatMap((axis) => {
    const named = headings.flatMap((heading, i) =>
      axisNamed(heading) === axis && !namesOtherQuantity(heading) ? [i] : [],
    )
    const filled = named.filter((column) => valuesIn(typical, column).length > 0)
    if (filled.length > 1) {
      const names = listed(
        filled.map((column) => quoted(headings[column])),
        'and',
      )
      throw inputError(`line ${header?.line}: ${names} could each be ${axis}; keep one, and list all points in it`)
    }
    return filled.length > 0 || axis === 'z' ? filled : named.slice(0, 1)
  })
  if (found.length <= 2) return found.length === 2 ? found : undefined
  const ranges = found.map((column) => rangeOf(typical, column))
  const flat = ranges.lastIndexOf(Math.min(...ranges))
  if (ranges[flat] <= FLAT * Math.max(...ranges)) return found.filter((_, i) => i !== flat)
  if (comesInRuns(typical, found[2])) return found.slice(0, 2)
  const z = valuesIn(typical, found[2])
  const row = typical[z.findIndex((value) => value !== z[0])]
  throw unreadable(row, 'x, y and z all vary, so the points are not in a coordinate plane; delete the column to ignore')
}

function byContent({ typical, header, headings }: Table, all: number[], warnings: string[]): number[] {
  let left = all.filter((column) => valuesIn(typical, column).length > typical.length / 2)
  const ruleOut = (isOther: (column: number) => boolean, order = left): void => {
    for (const column of order) if (left.length > 2 && isOther(column)) left = left.filter((kept) => kept !== column)
  }
  ruleOut((column) => rangeOf(typical, column) === 0, [...left].reverse())
  ruleOut((column) => isCounter(valuesIn(typical, column)))
  ruleOut((column) => comesInRuns(typical, column))
  const size = Math.min(...left.slice(0, 2).map((column) => rangeOf(typical, column)))
  ruleOut((column) => rangeOf(typical, column) <= FLAT * size)
  if (left.length !== 2) {
    throw unreadable(
      typical.find((row) => valuesIn([row], left[0])[0] !== 0) ?? typical[0],
      `${left.length} columns of numbers vary; head two of them x and y, or, if these are decimal commas, separate with semicolons`,
    )
  }
  if (typical.length > 4 && valuesIn(typical, left[0]).every((value, i) => value === i + 1)) {
    warnings.push(`Column ${left[0] + 1} was read as x, but looks like a row number. Head the coordinates x and y.`)
  }
  const axes = (header?.cells ?? []).map(axisNamed).filter(Boolean)
  const swapped = headings.length === 0 && axes[0] === 'y' && axes[1] === 'x'
  return swapped ? left.reverse() : left
}

/** Whole numbers that rise, starting again at most with each loop. */
function isCounter(values: number[]): boolean {
  const steps = values.slice(1).map((value, i) => value - values[i])
  const rises = steps.filter((step) => step > 0).length
  const keepsOrder = steps.every((step, i) => step >= 0 || values[i + 1] <= values[0] + 1)
  const isSteady = rises === steps.length || steps.filter((step) => step === 1).length >= 0.6 * steps.length
  return values.every(Number.isInteger) && keepsOrder && isSteady
}

/** Whether each value holds for one run of three rows or more. An empty cell continues the run. */
function comesInRuns(rows: Row[], column: number): boolean {
  const runs: { label: string; length: number }[] = []
  for (const { cells } of rows) {
    const last = runs.at(-1)
    const label = cells[column] ?? ''
    if (last && (label === '' || label === last.label)) last.length++
    else runs.push({ label, length: 1 })
  }
  const isDistinct = new Set(runs.map(({ label }) => label)).size === runs.length
  return runs.length > 1 && isDistinct && runs.every(({ length }) => length >= 3)
}
