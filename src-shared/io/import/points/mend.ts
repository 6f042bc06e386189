import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { lineSegment } from '@shared/geometry/segment'
import { distance } from '@shared/geometry/vec'
import { untangle, untangledWarning } from '@shared/io/import/planar/untangle'
import { isSimple } from './crossing'
import { linesOf } from './loops'
import type { ListedPoint } from './point-list'
import { around } from './vertices'

/** A last point closes the loop if it is this share of the size from the first, and this share of the shortest side. */
const ROUNDING = 1e-5
const SHORT_SIDE = 0.01

/** Mends a loop that misses its first point by rounding, retraces a side, or crosses itself by a hairline. */
export function mendLoop(listed: ListedPoint[], warnings: string[]): ListedPoint[] {
  const loop = withoutNearClosing(listed, warnings)
  if (isSimple(loop)) return loop
  const result = untangle(loop.map((point, i) => lineSegment(point, around(loop, i + 1))))
  if (!result || result.segments.length < 3) return loop
  const nearest = loop.reduce((a, b) => (distance(b, result.place) < distance(a, result.place) ? b : a))
  warnings.push(untangledWarning(`the outline at ${linesOf(loop)}`, `line ${nearest.line}`))
  return result.segments.map(({ from: { x, y } }, i) => ({ ...loop[result.owners[i]], x, y }))
}

function withoutNearClosing(loop: ListedPoint[], warnings: string[]): ListedPoint[] {
  const last = loop[loop.length - 1]
  const gap = distance(last, loop[0])
  if (loop.length < 4 || gap > ROUNDING * diagonalOf(boundsOf(loop))) return loop
  if (loop.some((point, i) => i > 0 && gap > SHORT_SIDE * distance(point, loop[i - 1]))) return loop
  warnings.push(`Line ${last.line} all but repeats line ${loop[0].line}, and was taken to close the outline.`)
  return loop.slice(0, -1)
}
