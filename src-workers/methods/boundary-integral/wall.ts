import { areaOf, fluidAngle, parameterAtDistance, perimeterOf, type Outline } from '@shared/geometry/outline'
import { reversed, type Piece } from '@shared/geometry/piece'
import { placedOutline } from '@shared/geometry/shapes'
import { add, distance, fromPair, norm, scale, subtract, toPair, type Vec } from '@shared/geometry/vec'
import type { Body } from '@shared/model/problem'
import { wallCondition, type WallCondition } from '@workers/waves/wall-condition'
import { cornerExponent, lossyMedium, type LossyMedium } from './medium'
import { blurAtStart, paced } from './pacing'

/** Where a piece starts. The far field depends on the wall within r of it as strength·r^exponent. */
export interface Joint {
  point: Vec
  strength: number
  exponent: number
  /** The shortest panel beside it that round-off allows. */
  shortest: number
}

export interface Wall {
  outline: Outline
  /** The outline's pieces, each ending exactly where the next starts. */
  pieces: Piece[]
  joints: Joint[]
  condition: WallCondition
  /** What fills it, if it is penetrable and absorbs. */
  lossy?: LossyMedium
  /** The length over which the field changes: the body's radius or 1/k. */
  scale: number
  perimeter: number
  area: number
  /** The round-off in its points. */
  noise: number
}

/** Panels and the gaps between them stay this far above round-off. */
export const ABOVE_NOISE = 200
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

/** An obstacle's wall, measured from `origin`. */
export function wallOf(body: Body, origin: Vec, wavenumber: number): Wall {
  const position = subtract(fromPair(body.position ?? [0, 0]), origin)
  const outline = placedOutline({ ...body, position: toPair(position) })
  const noise = Number.EPSILON * (outline.size + norm(position) + norm(outline.chords[0].start))
  const pieces = outline.pieces.map((piece, i, all) => endingAt(paced(piece), all[(i + 1) % all.length].at(0)))
  const condition = wallCondition(body, wavenumber)
  return {
    outline,
    pieces,
    joints: pieces.map((_, i) => jointOf(outline, pieces, i, noise, condition)),
    condition,
    lossy: condition.kind === 'transmission' ? lossyMedium(condition, wavenumber) : undefined,
    scale: Math.min(outline.size / 2, 1 / wavenumber),
    perimeter: perimeterOf(outline),
    area: areaOf(outline),
    noise,
  }
}

function endingAt(piece: Piece, end: Vec): Piece {
  const gap = subtract(end, piece.at(1))
  return { ...piece, at: (t) => (t === 1 ? end : add(piece.at(t), scale(gap, t))) }
}

function jointOf(outline: Outline, pieces: Piece[], index: number, noise: number, condition: WallCondition): Joint {
  const angle = fluidAngle(outline, index)
  const sidesOf = (all: Piece[]): Piece[] => [reversed(all[(index + all.length - 1) % all.length]), all[index]]
  const sides = sidesOf(pieces)
  // The field goes as r^ν, and the equation's adjoint as r^(π/angle) for the wider angle, outside or inside the body.
  const ofField = condition.kind === 'transmission' ? cornerExponent(condition, angle) : Math.PI / angle
  const exponent = Math.min(4, ofField + Math.PI / Math.max(angle, 2 * Math.PI - angle))
  const bend = Math.abs(angle - Math.PI)

  const gapAt = (reach: number): number => {
    const [back, ahead] = sides.map((side) => side.at(parameterAtDistance(side, reach, 0.5)))
    return distance(back, ahead)
  }
  let shortest = Math.max(ABOVE_NOISE * noise, ...sidesOf(outline.pieces).map(blurAtStart))
  // The two sides of a cusp merge in round-off long before its tip.
  while (bend > 3 && shortest < 1e-3 * outline.size && gapAt(shortest) < ABOVE_NOISE * noise) shortest *= 2
  return { point: pieces[index].at(0), strength: Math.min(1, bend / (Math.PI / 2)) ** 2, exponent, shortest }
}
