import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { findContact, gentleChords } from '@shared/geometry/chord'
import { COINCIDENT } from '@shared/geometry/outline'
import type { Piece } from '@shared/geometry/piece'
import { polygonPieces } from '@shared/geometry/shapes/polygon'
import { toPair, type Vec } from '@shared/geometry/vec'

/** The indices of two pieces of a closed chain that cross or touch, if any do. */
export function crossingPieces(pieces: Piece[]): number[] | undefined {
  const chords = pieces.flatMap(gentleChords)
  const clearance = COINCIDENT * diagonalOf(boundsOf(chords.map(({ start }) => start)))
  let lastTried: number[] = []
  const place = findContact(chords, clearance / 10, (i, j) => {
    lastTried = [i, j]
    return j - i > 1 && j - i < chords.length - 1
  })
  return place ? lastTried.map((i) => pieces.indexOf(chords[i].piece)) : undefined
}

const sidesOf = (points: Vec[]): Piece[] => polygonPieces({ type: 'polygon', points: points.map(toPair) })

export const isSimple = (points: Vec[]): boolean => points.length >= 3 && !crossingPieces(sidesOf(points))

/** Whether two polygons neither cross nor touch. */
export function areApart(a: Vec[], b: Vec[]): boolean {
  const [first, second] = [a, b].map((points) => sidesOf(points).flatMap(gentleChords))
  const clearance = COINCIDENT * diagonalOf(boundsOf([...a, ...b]))
  return !findContact([...first, ...second], clearance, (i, j) => i < first.length && j >= first.length)
}
