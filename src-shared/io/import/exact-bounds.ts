import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import { halves, type Chord } from '@shared/geometry/chord'
import type { Outline } from '@shared/geometry/outline'
import { directionAt } from '@shared/geometry/piece'
import type { Vec } from '@shared/geometry/vec'

/** The box that the curve itself touches: its extremes lie at joints, or where it runs parallel to an axis. */
export function exactBounds({ chords }: Outline): Bounds {
  const parts = chords.flatMap((chord) => (chord.sag > 0 ? halves(chord) : [chord]))
  return boundsOf(parts.flatMap((part) => [part.start, ...turningPoint(part, 'x'), ...turningPoint(part, 'y')]))
}

function turningPoint({ piece, from, to }: Chord, axis: keyof Vec): Vec[] {
  const rises = (t: number): boolean => directionAt(piece, t)[axis] > 0
  const atFirst = rises(from)
  if (atFirst === rises(to)) return []
  for (let i = 0; i < 40; i++) {
    const middle = (from + to) / 2
    if (rises(middle) === atFirst) from = middle
    else to = middle
  }
  return [piece.at(from)]
}
