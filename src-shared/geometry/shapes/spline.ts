import { inputError } from '@shared/input-error'
import type { Pair, ShapeOf } from '@shared/document/schema'
import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { COINCIDENT } from '@shared/geometry/outline'
import { cubicBezier, line, type Piece } from '@shared/geometry/piece'
import { add, distance, fromPair, lerp, scale, subtract, type Vec } from '@shared/geometry/vec'

interface Knot {
  point: Vec
  corner: boolean
  /** Its index among the points. Of repeated points it is the last, from which the next piece runs. */
  index: number
}

/**
 * The cubic spline through the points, in chord length, with continuous curvature except at its corners.
 * It is a parabola next to a corner, and a line between two.
 */
export function splinePieces({ points, corners = [] }: ShapeOf<'spline'>): Piece[] {
  const stray = corners.findIndex((corner) => corner >= points.length)
  if (stray >= 0) {
    throw inputError(`there is no point ${corners[stray]}: they count from 0 to ${points.length - 1}`, [
      'corners',
      stray,
    ])
  }
  const knots = knotsOf(points, corners)
  if (knots.length < 3) throw inputError('a spline needs three different points', ['points'])

  const count = knots.length
  const next = (i: number): number => (i + 1) % count
  const lengths = knots.map(({ point }, i) => distance(point, knots[next(i)].point))
  const chords = knots.map(({ point }, i) => scale(subtract(knots[next(i)].point, point), 1 / lengths[i]))
  const slopes = smoothSlopes(knots, lengths, chords)

  return knots.map((start, i) => {
    const end = knots[next(i)]
    if (start.corner && end.corner) return line(start.point, end.point)
    // A parabola's end slopes average to its chord's.
    const leaving = start.corner ? lerp(slopes[next(i)], chords[i], 2) : slopes[i]
    const arriving = end.corner ? lerp(slopes[i], chords[i], 2) : slopes[next(i)]
    const third = lengths[i] / 3
    return cubicBezier(
      start.point,
      add(start.point, scale(leaving, third)),
      add(end.point, scale(arriving, -third)),
      end.point,
    )
  })
}

/** For each piece, the point that it runs from. */
export const splineNumbers = ({ points }: ShapeOf<'spline'>): number[] => knotsOf(points, []).map(({ index }) => index)

function knotsOf(points: Pair[], corners: number[]): Knot[] {
  const isCorner = new Set(corners)
  const knots = points.map((point, index) => ({ point: fromPair(point), corner: isCorner.has(index), index }))
  const near = COINCIDENT * diagonalOf(boundsOf(knots.map(({ point }) => point)))
  const kept: Knot[] = []
  for (const knot of knots) {
    const last = kept.at(-1)
    if (last && distance(last.point, knot.point) <= near) {
      last.corner ||= knot.corner
      last.index = knot.index
    } else kept.push(knot)
  }
  const last = kept[kept.length - 1]
  if (kept.length === 1 || distance(last.point, kept[0].point) > near) return kept
  kept[0].corner ||= last.corner
  return kept.slice(0, -1)
}

/**
 * Slopes that make curvature continuous at each smooth knot. The system is cyclic and its diagonal is twice the rest
 * of its row, so Gauss-Seidel gains at least a bit with every sweep.
 */
function smoothSlopes(knots: Knot[], lengths: number[], chords: Vec[]): Vec[] {
  const count = knots.length
  const slopes = [...chords]
  for (let sweep = 0; sweep < 55; sweep++) {
    for (let i = 0; i < count; i++) {
      if (knots[i].corner) continue
      // Each side pulls the slope toward a target, with a stiffness of 2/h for a cubic or 1/h for a parabola.
      const pull = (neighbour: number, side: number): [Vec, number] =>
        knots[neighbour].corner
          ? [chords[side], 1 / lengths[side]]
          : [lerp(slopes[neighbour], chords[side], 1.5), 2 / lengths[side]]
      const previous = (i + count - 1) % count
      const [behind, behindStiffness] = pull(previous, previous)
      const [ahead, aheadStiffness] = pull((i + 1) % count, i)
      slopes[i] = lerp(behind, ahead, aheadStiffness / (behindStiffness + aheadStiffness))
    }
  }
  return slopes
}
