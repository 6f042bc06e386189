import type { Bounds } from '@shared/geometry/bounds'
import type { Chord } from '@shared/geometry/chord'
import { directionAt } from '@shared/geometry/piece'
import { dot, subtract, type Vec } from '@shared/geometry/vec'
import Flatbush from 'flatbush'

/** A part of a curve, between two of its parameters. */
export type Span = Pick<Chord, 'piece' | 'from' | 'to' | 'start' | 'end'>

/** Vertices on the two walls of a gap count as opposite if they miss by less than this share of its width. */
export const MISMATCH = 0.35

/**
 * The parameter of the place in a span that is opposite a point on another wall: the line between them meets both walls
 * at the same angle, so each is opposite the other. With no direction for that wall, it is the foot of the perpendicular.
 */
export function opposite({ piece, from, to, start, end }: Span, point: Vec, direction: Vec | null): number | null {
  const sense = direction ? Math.sign(dot(direction, subtract(end, start))) : 0
  function missAt(t: number): number {
    const offset = subtract(piece.at(t), point)
    return dot(offset, directionAt(piece, t)) + (direction ? sense * dot(offset, direction) : 0)
  }
  let low = from
  let high = to
  let below = missAt(low)
  let above = missAt(high)
  if (!(below <= 0 && above >= 0 && below < above)) return null
  // False position, with the weight of the end that stays halved (the Illinois rule).
  const enough = 1e-9 * (above - below)
  let t = low
  let last = 0
  for (let step = 0; step < 40; step++) {
    t = low + ((high - low) * below) / (below - above)
    const miss = missAt(t)
    if (Math.abs(miss) <= enough) break
    if (miss < 0) {
      if (last < 0) above /= 2
      low = t
      below = miss
    } else {
      if (last > 0) below /= 2
      high = t
      above = miss
    }
    last = miss
  }
  return t
}

export function indexOfBoxes(boxes: Bounds[]): Flatbush {
  const index = new Flatbush(boxes.length, 8)
  for (const { left, bottom, right, top } of boxes) index.add(left, bottom, right, top)
  index.finish()
  return index
}

export function boxesNear(index: Flatbush, { x, y }: Vec, reach: number): number[] {
  return index.search(x - reach, y - reach, x + reach, y + reach)
}
