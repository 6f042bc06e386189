import { fluidAngle, type Outline } from '@shared/geometry/outline'
import type { Piece } from '@shared/geometry/piece'
import { norm, type Vec } from '@shared/geometry/vec'
import { gaussLegendre } from '@workers/math/quadrature'

/** A joint that bends more, in radians, is a corner and gets a node. */
const CORNER_BEND = 0.3

interface Stretch {
  piece: Piece
  from: number
  to: number
  length: number
}

/** The joints that are corners. */
export const cornersOf = (outline: Outline): number[] =>
  outline.pieces.flatMap((_, i) => (Math.abs(fluidAngle(outline, i) - Math.PI) > CORNER_BEND ? i : []))

/**
 * Nodes counter-clockwise along a wall, one on each corner if there are enough. A side of one piece is divided evenly
 * in its own parameter, as the papers divide their curves, and a side of several evenly in length.
 */
export function wallNodes(outline: Outline, count: number): Vec[] {
  const { pieces } = outline
  const corners = cornersOf(outline)
  const starts = corners.length > 0 && corners.length <= count ? corners : [0]
  const sides = starts.map((start, i) =>
    [...pieces, ...pieces].slice(start, starts[i + 1] ?? starts[0] + pieces.length).flatMap(stretchesOf),
  )
  const total = lengthOf(sides.flat())
  let covered = 0
  let placed = 0
  return sides.flatMap((side, i) => {
    covered += lengthOf(side)
    const end = Math.min(count - (sides.length - 1 - i), Math.max(placed + 1, Math.round((count * covered) / total)))
    const steps = end - placed
    placed = end
    const shares = easedShares(steps, (count * lengthOf(side)) / total)
    const { piece } = side[0]
    return side.every((stretch) => stretch.piece === piece) ? shares.map((t) => piece.at(t)) : alongLength(side, shares)
  })
}

/**
 * A side gets a whole number of steps, not its fair one. They are eased to the fair spacing at its ends, since a narrow
 * crevice folds unless the nodes on its two sides face each other.
 */
function easedShares(steps: number, fair: number): number[] {
  const ease = Math.max(-0.5, Math.min(0.5, steps / fair - 1)) / (2 * Math.PI)
  return Array.from({ length: steps }, (_, step) => step / steps + ease * Math.sin((2 * Math.PI * step) / steps))
}

const lengthOf = (stretches: Stretch[]): number => stretches.reduce((sum, { length }) => sum + length, 0)

function arcLength(piece: Piece, from: number, to: number): number {
  const { nodes, weights } = gaussLegendre(8)
  return (to - from) * nodes.reduce((sum, t, i) => sum + weights[i] * norm(piece.tangent(from + (to - from) * t)), 0)
}

function stretchesOf(piece: Piece): Stretch[] {
  const count = Math.max(1, 2 * piece.steps)
  return Array.from({ length: count }, (_, i) => {
    const from = i / count
    const to = (i + 1) / count
    return { piece, from, to, length: arcLength(piece, from, to) }
  })
}

function alongLength(side: Stretch[], shares: number[]): Vec[] {
  const whole = lengthOf(side)
  let index = 0
  let behind = 0
  return shares.map((share) => {
    while (index + 1 < side.length && behind + side[index].length <= share * whole) behind += side[index++].length
    const { piece, from, to, length } = side[index]
    const wanted = share * whole - behind
    let t = from + ((to - from) * wanted) / length
    for (let newton = 0; newton < 5; newton++) {
      const change = (wanted - arcLength(piece, from, t)) / norm(piece.tangent(t)) || 0
      t = Math.min(to, Math.max(from, t + change))
    }
    return piece.at(t)
  })
}
