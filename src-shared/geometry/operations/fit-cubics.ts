import { chordOf } from '@shared/geometry/chord'
import { nearestParameter } from '@shared/geometry/chord-tree'
import { cubicSegment, lineSegment, pieceOf, type Segment } from '@shared/geometry/segment'
import { add, distance, scale, subtract, turn, type Vec } from '@shared/geometry/vec'

/** A smooth curve by its points and unit tangents. `steps` equal steps in t from 0 to 1 miss no bend. */
export interface Course {
  at(t: number): Vec
  direction(t: number): Vec
  steps: number
}

/** In radians, between a cubic's chord and its end tangents. Beyond it a nearest point is hard to find. */
const GREATEST_LEAN = 0.6
const LEAST_STEP = 1e-7

/** Cubics that join smoothly and stay within `tolerance` of a course, between two of its parameters. */
export function fitCubics(course: Course, from: number, to: number, tolerance: number): Segment[] {
  const start = course.at(from)
  const end = course.at(to)
  if (to - from < LEAST_STEP) return [lineSegment(start, end)]
  const leaving = course.direction(from)
  const arriving = course.direction(to)
  // These handles are the best for a circular arc.
  const handle = distance(start, end) / (3 * Math.cos(turn(leaving, arriving) / 4) ** 2)
  const cubic = cubicSegment(start, add(start, scale(leaving, handle)), subtract(end, scale(arriving, handle)), end)

  const chord = chordOf(pieceOf(cubic), 0, 1)
  const count = 6 + Math.ceil(3 * course.steps * (to - from))
  const isNear = (i: number): boolean => {
    const point = course.at(from + ((to - from) * (i + 0.5)) / count)
    return distance(chord.piece.at(nearestParameter(chord, point)), point) <= 0.8 * tolerance
  }
  const isGentle = [leaving, arriving].every((along) => Math.abs(turn(subtract(end, start), along)) < GREATEST_LEAN)
  if (handle > 0 && isGentle && [...Array(count).keys()].every(isNear)) return [cubic]
  const middle = (from + to) / 2
  return [...fitCubics(course, from, middle, tolerance), ...fitCubics(course, middle, to, tolerance)]
}
