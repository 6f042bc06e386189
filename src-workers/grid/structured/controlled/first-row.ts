import { distance } from '@shared/geometry/vec'
import type { Domain } from './domain'
import type { Level } from './levels'

/** Along a cut the first height grows as (1 + x/THICKENING_LENGTH)^power, with x in chords, as a wake thickens. */
const THICKENING_LENGTH = 0.2
const GREATEST_THICKENING_POWER = 0.5
/** The power is lowered to keep the growth of areas along the cut within this, which is less than their growth outward. */
const CUT_AREA_GROWTH = 1.22

/** The mean length of the two edges at each node of row 0. */
export function widthsAtNodes({ inner, isClosed }: Domain, { columns }: Level): Float64Array {
  const last = columns.length - 1
  return Float64Array.from(columns, (column, i) => {
    const before = columns[i - 1] ?? columns[isClosed ? last : 1]
    const after = columns[i + 1] ?? columns[isClosed ? 0 : last - 1]
    return (distance(inner[column], inner[before]) + distance(inner[column], inner[after])) / 2
  })
}

/** The first height at each node of row 0, over that on the wall. Thickening keeps the far wake's aspect ratios down. */
export function thickening({ inner, settings }: Domain, { columns }: Level): number[] {
  const { wake, around } = settings
  const cutGrowth = Math.log(distance(inner[0], inner[1]) / distance(inner[1], inner[2]))
  const allowed = Math.log(CUT_AREA_GROWTH) / Math.max(cutGrowth, Number.EPSILON) - 1
  const power = Math.max(0, Math.min(GREATEST_THICKENING_POWER, allowed))
  return columns.map((column) =>
    column < wake || column > wake + around ? (1 + (inner[column].x - inner[wake].x) / THICKENING_LENGTH) ** power : 1,
  )
}
