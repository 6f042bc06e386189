import { refineChords } from '@shared/geometry/chord'
import { fluidAngle, type Outline } from '@shared/geometry/outline'
import { directionAt, type Piece } from '@shared/geometry/piece'
import { distance, norm, turn, type Vec } from '@shared/geometry/vec'
import { gaussLegendre } from '@workers/math/quadrature'

/** A joint that bends more, in radians, is a corner and must be a node. */
export const CORNER_BEND = 0.3
/** No stretch is longer than this share of the outline's size. */
const LONGEST_STRETCH = 1 / 400
const RULE = gaussLegendre(6)

/** Where one piece of the outline meets the next. */
export interface Joint {
  /** The arc length at which it lies. */
  at: number
  /** The angle through which the wall turns there; positive where the body is convex. */
  bend: number
}

/** A short part of a piece, from a greater parameter to a lesser. */
interface Stretch {
  piece: Piece
  from: number
  to: number
}

/** An outline as a function of its arc length, which runs clockwise and wraps round. */
export class WallCurve {
  readonly length: number
  readonly joints: Joint[] = []
  /** Points close together along the wall, every joint among them. */
  readonly points: Vec[] = []
  /** The arc length at each of the points, and last the whole length. */
  readonly arcs: number[] = [0]
  /** How far the wall has turned before each of the points, joints left out. */
  private readonly turns: number[] = [0]
  private readonly stretches: Stretch[] = []

  constructor(outline: Outline) {
    const { pieces, chords, size } = outline
    const fine = refineChords(chords, ({ start, end }) => distance(start, end) <= LONGEST_STRETCH * size).reverse()
    let joint = pieces.length
    fine.forEach(({ piece, from, to, end }, index) => {
      if (piece !== fine[index - 1]?.piece) {
        this.joints.push({ at: this.arcs[index], bend: fluidAngle(outline, joint-- % pieces.length) - Math.PI })
      }
      this.points.push(end)
      this.stretches.push({ piece, from: to, to: from })
      this.arcs.push(this.arcs[index] + arcLength(piece, from, to))
      this.turns.push(this.turns[index] + (turn(directionAt(piece, from), directionAt(piece, to)) || 0))
    })
    this.length = this.arcs[fine.length]
  }

  get corners(): Joint[] {
    return this.joints.filter(({ bend }) => Math.abs(bend) > CORNER_BEND)
  }

  /** The same place, as an arc length from 0 up to the whole length. */
  wrap(arc: number): number {
    const wrapped = arc - this.length * Math.floor(arc / this.length)
    return wrapped > this.length * (1 - 1e-13) ? 0 : wrapped
  }

  /** Whether two arc lengths name one place, to the accuracy with which a body is found symmetric. */
  isSamePlace(arc: number, other: number): boolean {
    const near = 1e-7 * this.length
    return this.wrap(arc - other + near) < 2 * near
  }

  /** The point of the exact outline at an arc length. */
  at(arc: number): Vec {
    const place = this.wrap(arc)
    const roundOff = 1e-13 * this.length
    const index = intervalOf(this.arcs, place + roundOff)
    const wanted = place - this.arcs[index]
    if (wanted < roundOff) return this.points[index]
    const { piece, from, to } = this.stretches[index]
    let t = from + ((to - from) * wanted) / (this.arcs[index + 1] - this.arcs[index])
    for (let step = 0; step < 12; step++) {
      const miss = wanted - arcLength(piece, t, from)
      if (Math.abs(miss) < roundOff) break
      t = Math.min(from, Math.max(to, t - (miss / norm(piece.tangent(t)) || 0)))
    }
    return piece.at(t)
  }

  /** The angle through which the wall turns within `reach` either side of a place, joints left out. */
  turnAround(arc: number, reach: number): number {
    return this.turnBefore(arc + reach) - this.turnBefore(arc - reach)
  }

  private turnBefore(arc: number): number {
    const { arcs, turns, length } = this
    const laps = Math.floor(arc / length)
    const place = arc - laps * length
    const index = intervalOf(arcs, place)
    const share = (place - arcs[index]) / (arcs[index + 1] - arcs[index]) || 0
    return laps * turns[turns.length - 1] + turns[index] + share * (turns[index + 1] - turns[index])
  }
}

/** The index of the interval of a rising list that holds a value; the first or last if none does. */
export function intervalOf(list: ArrayLike<number>, value: number): number {
  let low = 0
  let high = list.length - 1
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (list[middle] <= value) low = middle
    else high = middle
  }
  return low
}

function arcLength(piece: Piece, from: number, to: number): number {
  let sum = 0
  for (let i = 0; i < RULE.nodes.length; i++) {
    sum += RULE.weights[i] * norm(piece.tangent(from + (to - from) * RULE.nodes[i]))
  }
  return (to - from) * sum
}
