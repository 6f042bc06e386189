import { distance, subtract, turn, type Vec } from '@shared/geometry/vec'

/** Radians: a point that turns less lies on a straight side. */
export const COLLINEAR = 1e-6

export const around = <T>(items: T[], i: number): T => items[((i % items.length) + items.length) % items.length]

/** The signed angle through which a closed polygon turns at each point. */
export function turnsOf(points: Vec[]): number[] {
  return points.map((point, i) => turn(subtract(point, around(points, i - 1)), subtract(around(points, i + 1), point)))
}

/** A point at which the loop turns. */
export interface Vertex {
  /** Among all the loop's points. */
  index: number
  turn: number
  /** The distance to the next vertex. */
  side: number
  isSharp: boolean
}

export function verticesOf(points: Vec[], turns: number[], sharp: boolean[]): Vertex[] {
  const indices = turns.flatMap((angle, i) => (Math.abs(angle) > COLLINEAR ? [i] : []))
  return indices.map((index, v) => ({
    index,
    turn: turns[index],
    side: distance(points[index], points[around(indices, v + 1)]),
    isSharp: sharp[index],
  }))
}

/** Whether two numbers have one sign and differ by less than a factor. */
export const areAlike = (a: number, b: number, factor: number): boolean => a / b < factor && a / b > 1 / factor
