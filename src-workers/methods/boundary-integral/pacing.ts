import { reversed, type Piece } from '@shared/geometry/piece'
import { distance, scale } from '@shared/geometry/vec'

// A formula such as a superellipse's races away from a joint as t^α with α < 1, which no polynomial in t can follow.

const MOST_POWER = 4

const reachAt = (piece: Piece, t: number): number => distance(piece.at(t), piece.at(0))

/** 1/α if the piece races at its start, else 1. */
function powerAtStart(piece: Piece): number {
  const power = Math.log(100) / Math.log(reachAt(piece, 1e-4) / reachAt(piece, 1e-6))
  return piece.steps > 0 && power > 1.05 ? Math.min(MOST_POWER, Math.round(100 * power) / 100) : 1
}

/** The same curve, at a finite speed. */
export function paced(piece: Piece): Piece {
  const [a, b] = [piece, reversed(piece)].map(powerAtStart)
  if (a === 1 && b === 1) return piece
  const total = (u: number): number => u ** a + (1 - u) ** b
  const pace = (u: number): number => (u ** (a - 1) * (1 - u) ** (b - 1) * (a * (1 - u) + b * u)) / total(u) ** 2
  return {
    at: (u) => piece.at(u ** a / total(u)),
    tangent: (u) => scale(piece.tangent(u ** a / total(u)), pace(u)),
    steps: piece.steps,
  }
}

/** How far from a racing start round-off in the parameter spoils the curve's points. */
export const blurAtStart = (piece: Piece): number => (powerAtStart(piece) > 1 ? reachAt(piece, 1e-9) : 0)
