import { inputError } from '@shared/input-error'
import { sideOf, type Chord } from './chord'
import { COINCIDENT, issueAt, type Outline } from './outline'
import { portion, type Piece } from './piece'
import { distance, vec, type Vec } from './vec'

/** A section may depart from its mirror image by this share of its size; its upper half is the one revolved. */
export const MOST_ASYMMETRY = 1e-4

/** A point of an outline whose mirror image in the x axis is further than `share` of its size from it. */
export function asymmetricPlace({ chords, size }: Outline, share: number): Vec | undefined {
  const stride = Math.ceil(chords.length / 400)
  return chords
    .filter((_, i) => i % stride === 0)
    .flatMap(({ piece, from, to, start }) => [start, piece.at((from + to) / 2)])
    .find(({ x, y }) => sideOf(chords, vec(x, -y), share * size) !== 'wall')
}

/** The half of a symmetric outline above the x axis, from its tip at the greater x to the other. */
export function profileOf(outline: Outline): Piece[] {
  const onAxis = COINCIDENT * outline.size
  const cuts = new Map(outline.pieces.map((piece) => [piece, [0]]))
  for (const chord of outline.chords) cuts.get(chord.piece)?.push(...crossing(chord, onAxis))
  const upper = [...cuts]
    .flatMap(([piece, starts]) =>
      starts.map((from, i) => (starts.length === 1 ? piece : portion(piece, from, starts[i + 1] ?? 1))),
    )
    .filter((piece) => piece.at(0.5).y > onAxis && distance(piece.at(0), piece.at(0.5)) > onAxis)
  const tips = upper.filter((piece) => piece.at(0).y <= 2 * onAxis)
  if (tips.length === 0) throw inputError('the section must cross the x axis, about which it is revolved')
  if (tips.length > 1) throw issueAt(tips[1].at(0), 'the section must cross the x axis only twice, and meets it again')
  const first = upper.indexOf(tips[0])
  return [...upper.slice(first), ...upper.slice(0, first)]
}

function crossing({ piece, from, to, start, end }: Chord, onAxis: number): number[] {
  if (Math.abs(start.y) <= onAxis) return from > 0 ? [from] : []
  if (Math.abs(end.y) <= onAxis || start.y * end.y > 0) return []
  let near = from
  let far = to
  for (let step = 0; step < 55; step++) {
    const middle = (near + far) / 2
    if (piece.at(middle).y * start.y > 0) near = middle
    else far = middle
  }
  return [far]
}
