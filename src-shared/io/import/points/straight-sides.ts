import { radians } from '@shared/geometry/vec'
import { areAlike, around, type Vertex } from './vertices'

export interface StraightSide {
  from: number
  to: number
  /** Whether only its length speaks for it: a curve with points left out would look the same. */
  isDoubtful: boolean
}

/** Rounded digits make turns of a degree or so by themselves. */
const CLEAR_TURN = radians(2)

/** One end of a side: the turn there and at the next two vertices, the side's own length and those of the next three. */
interface End {
  turns: number[]
  sides: number[]
  sharp: boolean[]
}

/** The sides that are straight although a curve adjoins them. */
export function straightSides(vertices: Vertex[]): StraightSide[] {
  return vertices.flatMap(({ index }, v) => {
    const ends = [-1, 1].map((out): End => {
      const beyond = [0, 1, 2].map((k) => around(vertices, v + (out > 0 ? 1 + k : -k)))
      return {
        turns: beyond.map(({ turn }) => turn),
        sharp: beyond.map(({ isSharp }) => isSharp),
        sides: [0, 1, 2, 3].map((k) => around(vertices, v + out * k).side),
      }
    })
    const isBounded = ends.every((end) => end.sharp[0] || abruptness(end) > 1.5 || isTangentToArc(end))
    const isSure = isBounded || ends.some((end) => abruptness(end) > 4)
    const isFlat = ends.every((end) => end.sharp[0] || breaksSpacing(end))
    if (!isSure && !isFlat) return []
    const isDoubtful = !isSure && ends.every(({ turns }) => Math.abs(turns[0]) > CLEAR_TURN)
    return isSure || isDoubtful ? [{ from: index, to: around(vertices, v + 1).index, isDoubtful }] : []
  })
}

const curvatureAt = ({ turns, sides }: End, k: number): number => (2 * turns[k]) / (sides[k] + sides[k + 1])

/**
 * How many times longer than the next side this one is, if the curvature drops where they meet. Had a curve merely
 * been sampled more sparsely, it would turn the more for the longer side.
 */
function abruptness(end: End): number {
  const ratio = end.sides[0] / end.sides[1]
  if (end.sharp[0]) return 0
  if (end.sharp[1]) return ratio > 4 ? ratio : 0
  const isClear = ratio > 8 || Math.abs(end.turns[1]) > CLEAR_TURN
  return isClear && Math.abs(curvatureAt(end, 0) / curvatureAt(end, 1)) < 0.5 ? ratio : 0
}

/** A chord L of an arc of curvature κ leaves the tangent by κL/2. If that is the whole turn, the side has none. */
function isTangentToArc(end: End): boolean {
  const curvature = curvatureAt(end, 1)
  const isArc = !end.sharp.includes(true) && areAlike(curvature, curvatureAt(end, 2), 1.05)
  return isArc && Math.abs(end.turns[1]) > CLEAR_TURN && areAlike(end.turns[0], (curvature * end.sides[1]) / 2, 1.05)
}

/** The flat of a D-shaft is a chord of its circle, so only the spacing of the points gives it away. */
function breaksSpacing({ sides: [own, ...next] }: End): boolean {
  const isEven = next.every((side) => areAlike(side, next[0], 1.2))
  return own > (isEven ? 2.5 : 6) * Math.max(...next)
}
