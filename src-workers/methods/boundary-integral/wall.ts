import type { Chord } from '@shared/geometry/chord'
import type { Piece } from '@shared/geometry/piece'
import { add, scale, subtract, type Vec } from '@shared/geometry/vec'
import type { Motion } from '@shared/model/surfaces'
import { modulus } from '@workers/math/complex'
import type { ImpenetrableWall } from '@workers/waves/wall-condition'
import type { Joint } from './joint'
import { contrastOf, type Medium } from './medium'

/** What the walls of one obstacle, or of several that may touch, have in common. */
export interface WallBody {
  /** The closed curves around its share of each medium. Those of the surrounding fluid go round the body. */
  borders: Map<Medium, Chord[][]>
  /** The media that go round something, in which a wave could be trapped. */
  enclosing: Set<Medium>
  /** A point of it that no other body has. */
  anchor: Vec
  size: number
  /** No less than that of anything in it. */
  area: number
  /** Of all its walls. */
  perimeter: number
  /** It is one outline, with one condition all round. */
  isPlain: boolean
  /** It is plain, and of a fluid that is much like the surrounding one. */
  isFaint: boolean
}

/** A run of pieces with one condition, and one medium on each side. Its normal points to the right, into `front`. */
export interface Wall {
  body: WallBody
  /** Each ends exactly where the next starts. */
  pieces: Piece[]
  /** At the start of each piece, and at the end of the last unless that closes the wall. */
  joints: Joint[]
  front: Medium
  /** An impenetrable wall's β is for ∂u/∂n + βu = 0 in `front`, and so includes that medium's density. */
  condition: (ImpenetrableWall & { motion?: Motion }) | { kind: 'transmission'; back: Medium }
  /** The length over which the field changes: the radius of the part that it bounds, or 1/k. */
  scale: number
  perimeter: number
  /** The round-off in its points. */
  noise: number
}

/** Measured: the far field's error over the amplitude of what is left out at a joint. */
const JOINT_FACTOR = 0.1

/** The far field's error if nothing within `reach` of a joint is resolved. */
export function jointError({ strength, exponent }: Joint, wall: Wall, reach: number): number {
  return JOINT_FACTOR * strength * Math.min(1, reach / wall.scale) ** exponent
}

/** The error that remains once every joint is refined as far as round-off allows. Only at a cusp does it matter. */
export function roundOffError(wall: Wall): number {
  return wall.joints.reduce((sum, joint) => sum + jointError(joint, wall, 2 * joint.shortest), 0)
}

/** The share of the equation's terms that decides the answer: a faint body's contrast, or a bubble's density. */
export function decidingShare({ front, condition }: Wall): number {
  if (condition.kind !== 'transmission') return 1
  const { back } = condition
  const densityRatio = modulus(back.density) / modulus(front.density)
  return front.isSurrounding ? Math.min(1, densityRatio, contrastOf(back)) : Math.min(densityRatio, 1 / densityRatio)
}

/** The same piece, bent by round-off's worth so that it runs exactly between two points. */
export function spanning(piece: Piece, start: Vec, end: Vec): Piece {
  const early = subtract(start, piece.at(0))
  const late = subtract(end, piece.at(1))
  return {
    ...piece,
    at: (t) => (t === 0 ? start : t === 1 ? end : add(piece.at(t), add(scale(early, 1 - t), scale(late, t)))),
  }
}
