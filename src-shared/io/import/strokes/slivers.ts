import { directionAt } from '@shared/geometry/piece'
import { segmentGap } from '@shared/geometry/polygon'
import { extentOf, pieceOf, type Segment } from '@shared/geometry/segment'
import { add, distance, dot, scale, subtract } from '@shared/geometry/vec'
import { WELD } from './weld'

/** A closing line must be this much shorter than both its neighbours to be a rounding error. */
const SLIVER = 0.01
/** Relative to the outline's size: how far it may run past its start. */
const OVERSHOOT = 1e-3
/** Relative to the outline's size: the rounding in coordinates that do not drift. */
const LAST_DIGITS = 1e-6

/**
 * Whether a loop's last line only makes up for rounding. Relative coordinates drift, so a path often misses its start
 * by a hair before it is closed. The end of a thin plate is an edge, however short.
 */
export function endsInSliver(loop: Segment[], mayDrift: boolean): boolean {
  const first = loop[0]
  const previous = loop[loop.length - 2]
  const last = loop[loop.length - 1]
  if (loop.length < 2 || last.kind !== 'line') return false
  const length = distance(last.from, last.to)
  const size = extentOf(loop)
  if (length > Math.min(OVERSHOOT * size, SLIVER * extentOf([first]), SLIVER * extentOf([previous]))) return false

  const arriving = directionAt(pieceOf(previous), 1)
  const leaving = directionAt(pieceOf(first), 0)
  const behind = add(last.from, scale(arriving, -10 * length))
  const ahead = add(last.to, scale(leaving, 10 * length))
  const crosses = segmentGap(behind, last.from, last.to, ahead).gap < 0.2 * length
  const doublesBack = dot(arriving, leaving) > 0.9 && dot(arriving, subtract(last.to, last.from)) < -0.5 * length
  const endsPlate = dot(arriving, leaving) < -0.99
  return crosses || (mayDrift && doublesBack) || (!endsPlate && length <= (mayDrift ? WELD : LAST_DIGITS) * size)
}
