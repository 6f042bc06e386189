import { unreadable } from '@shared/io/import/points/table'
import { LIMITS } from '@shared/limits'
import { readNumberRows } from './number-rows'

/** Reads one quantity of a map, with a line for each row of pixels from the top. Throws an InputError. */
export function readMapTable(bytes: Uint8Array): { table: number[][]; warnings: string[] } {
  const { rows, warnings } = readNumberRows(bytes, LIMITS.tablePixels)
  const negative = rows.find(({ values }) => values.some((value) => value < 0))
  if (negative) throw unreadable(negative.row, 'a speed, a density or an absorption cannot be negative')
  return { table: rows.map(({ values }) => values), warnings }
}
