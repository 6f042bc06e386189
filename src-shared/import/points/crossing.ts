import { boundsOf, diagonalOf } from '../../geometry/bounds'
import { findContact, gentleChords } from '../../geometry/chord'
import { COINCIDENT } from '../../geometry/outline'
import type { Piece } from '../../geometry/piece'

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
