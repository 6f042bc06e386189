import { parameterAtDistance } from '@shared/geometry/outline'
import { directionAt, portion, reversed, type Piece } from '@shared/geometry/piece'
import { add, distance, dot, norm, scale, subtract, type Vec } from '@shared/geometry/vec'
import type { Joint } from './joints'

/** The part of the wall that one cell touches. */
export interface WallSegment {
  piece: Piece
  from: number
  to: number
  start: Vec
  end: Vec
  /** From start to end in a straight line. */
  length: number
  /** The same part of the wall, with a parameter that moves at a nearly even speed. */
  curve: Piece
  /** Where the segment starts a piece. */
  joint: Joint | null
}

const UNEVEN_SPEED = 2.5

export function wallSegment(piece: Piece, from: number, to: number, joint: Joint | null): WallSegment {
  const part = portion(piece, from, to)
  const start = part.at(0)
  const end = part.at(1)
  const speeds = [0, 0.5, 1].map((t) => norm(part.tangent(t)))
  const isEven = Math.max(...speeds) < UNEVEN_SPEED * Math.min(...speeds)
  const curve = isEven ? part : overChord(part, start, end)
  return { piece, from, to, start, end, length: distance(start, end), curve, joint }
}

/** Parametrised by the projection on its chord, for a curve whose own parameter stalls or races. */
function overChord(part: Piece, start: Vec, end: Vec): Piece {
  const chord = subtract(end, start)
  const axis = scale(chord, 1 / dot(chord, chord))
  function parameter(fraction: number): number {
    if (fraction <= 0 || fraction >= 1) return Math.round(fraction)
    let low = 0
    let high = 1
    let t = fraction
    for (let step = 0; step < 60; step++) {
      const miss = dot(subtract(part.at(t), start), axis) - fraction
      if (Math.abs(miss) < 1e-14) break
      if (miss < 0) low = t
      else high = t
      const newton = t - miss / dot(part.tangent(t), axis)
      t = newton > low && newton < high ? newton : (low + high) / 2
    }
    return t
  }
  function tangentAt(t: number): Vec {
    const direction = directionAt(part, t)
    return scale(direction, 1 / dot(direction, axis))
  }
  return {
    at(fraction) {
      // Where the parameter races, its last digit is a visible step along the curve; that is made up in a straight line.
      const t = parameter(fraction)
      const point = part.at(t)
      return add(point, scale(tangentAt(t), fraction - dot(subtract(point, start), axis)))
    },
    tangent: (fraction) => tangentAt(parameter(fraction)),
    steps: part.steps,
  }
}

/** Cuts a segment at a distance from one of its ends. */
export function cutSegment(segment: WallSegment, reach: number, end: 'start' | 'end'): [WallSegment, WallSegment] {
  const { piece, from, to, joint } = segment
  const part = portion(piece, from, to)
  const fraction =
    piece.steps === 0 ? reach / segment.length : parameterAtDistance(end === 'start' ? part : reversed(part), reach)
  const t = from + (to - from) * (end === 'start' ? fraction : 1 - fraction)
  return [wallSegment(piece, from, t, joint), wallSegment(piece, t, to, null)]
}

export function halveSegment(segment: WallSegment): [WallSegment, WallSegment] {
  return cutSegment(segment, segment.length / 2, 'start')
}
