import type { Shape } from '@shared/document/schema'
import { arrangeCurves } from '@shared/geometry/arrangement'
import { COMPARED_AT } from '@shared/geometry/arrangement/junctions'
import { footOn, treeOf } from '@shared/geometry/chord-tree'
import { pinned } from '@shared/geometry/piece'
import { extentOf, pieceOf } from '@shared/geometry/segment'
import { outlineOf } from '@shared/geometry/shapes'
import { distance as gapBetween } from '@shared/geometry/vec'
import { InputError, inputError, rethrowUnless } from '@shared/input-error'
import { tidy } from '@shared/io/import/candidate'
import { figuresOf, type Border, type Figure } from './loops'
import { JOINING_ERROR, parallelCurves } from './parallel-curves'

/** Where the parallel of a curve is no line or arc, cubics follow it to the less of these shares of size and offset. */
const OF_SIZE = 1e-5
const OF_OFFSET = 1e-3

/** Of the shape's size. A thinner layer would be refused as a sliver. */
const LEAST_OFFSET = 2e-5
const GREATEST_OFFSET = 1e3

const NOTHING_LEFT = 'nothing is left of the shape so far inside it; use a smaller distance'
const UNCLOSED = 'the offset outline does not close at this distance; try a slightly different one'

/**
 * The outline at a distance outside a shape, or inside it if that is negative, in the shape's own frame. Corners that
 * open are rounded. Throws InputError unless the result is one outline.
 */
export function offsetShape(shape: Shape, distance: number): Shape {
  const figures = offsetFigures(shape, distance)
  if (figures.length > 1)
    throw inputError(`so far inside it, the shape falls into ${figures.length} pieces; use a smaller distance`)
  if (figures[0].holes.length > 0)
    throw inputError('so far outside it, the outline closes over a hollow of the shape; use a smaller distance')
  return figures[0].outer
}

/** The same, with all the pieces and holes that it may have. */
export function offsetFigures(shape: Shape, distance: number): Figure[] {
  const outline = outlineOf(shape)
  const reach = Math.abs(distance)
  if (!(reach >= LEAST_OFFSET * outline.size && reach <= GREATEST_OFFSET * outline.size)) {
    const [least, most] = [LEAST_OFFSET, GREATEST_OFFSET].map((share) => Number((share * outline.size).toPrecision(2)))
    throw inputError(`for a shape of this size the distance must be from ${least} to ${most} m`)
  }
  if (shape.type === 'circle') {
    if (shape.radius + distance < LEAST_OFFSET * shape.radius) throw inputError(NOTHING_LEFT)
    return [{ outer: { type: 'circle', radius: tidy(shape.radius + distance) }, holes: [] }]
  }

  const tolerance = Math.min(OF_SIZE * outline.size, OF_OFFSET * reach)
  const segments = parallelCurves(outline, distance, tolerance).filter((segment) => extentOf([segment]) > 0)
  const curves = segments.map((segment) => pinned(pieceOf(segment), segment.from, segment.to))
  const { edges, vertices } = arrangeCurves(curves, outline.size)
  const clearance = reach * (1 - JOINING_ERROR) - 2 * tolerance
  // Parallels that run against each other along one edge enclose nothing.
  const clear = edges.filter(
    ({ curve, sources }) =>
      sources.every(({ isInsideLeft }) => isInsideLeft) &&
      [...COMPARED_AT, 0, 1].every((t) => !footOn(treeOf(outline), curve.at(t), clearance)),
  )
  const borders = clear.map(({ from, to, sources: [source] }) => ({
    from,
    to,
    segment: segments[source.outline],
    start: source.from,
    end: source.to,
  }))
  const closed = withoutLooseEnds(borders)

  const lengthOf = (some: Border[]): number =>
    some.reduce((sum, { from, to }) => sum + gapBetween(vertices[from], vertices[to]), 0)
  const looseLength = lengthOf(borders) - lengthOf(closed)
  if (closed.length === 0 && distance < 0 && looseLength < reach) throw inputError(NOTHING_LEFT)
  if (looseLength > Math.max(reach, lengthOf(closed))) throw inputError(UNCLOSED)
  try {
    const figures = figuresOf(closed, vertices)
    if (figures.length > 0) return figures
  } catch (error) {
    throw inputError(`the offset cannot be made: ${rethrowUnless(InputError, error).message}`)
  }
  throw inputError(distance < 0 ? NOTHING_LEFT : UNCLOSED)
}

/** Past a shallow crossing, a parallel may end before it is measurably too near the shape. */
function withoutLooseEnds(borders: Border[]): Border[] {
  for (let kept = borders; ;) {
    const starts = new Set(kept.map(({ from }) => from))
    const ends = new Set(kept.map(({ to }) => to))
    const linked = kept.filter(({ from, to }) => ends.has(from) && starts.has(to))
    if (linked.length === kept.length) return kept
    kept = linked
  }
}
