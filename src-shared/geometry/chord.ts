import { LIMITS } from '@shared/limits'
import { boundsOf, forMeetingPairs, type Bounds } from './bounds'
import { directionAt, type Piece } from './piece'
import { crossesRay, distanceToSegment, orientation, segmentGap } from './polygon'
import { distance, subtract, turn, type Vec } from './vec'

/** A gently bending part of a piece, which stays within `sag` of the segment between its ends. */
export interface Chord {
  piece: Piece
  from: number
  to: number
  start: Vec
  end: Vec
  sag: number
}

const GENTLE_TURN = 0.2
const LEAST_STEP = 1e-9

export function chordOf(piece: Piece, from: number, to: number, start = piece.at(from), end = piece.at(to)): Chord {
  const sag =
    piece.steps === 0 ? 0 : (distance(start, end) / 2) * Math.tan(Math.min(1.5, lean(piece, from, to, start, end)))
  return { piece, from, to, start, end, sag }
}

/** The greatest angle between the curve and its chord. */
function lean(piece: Piece, from: number, to: number, start: Vec, end: Vec): number {
  const along = subtract(end, start)
  const at = (t: number): number => Math.abs(turn(along, directionAt(piece, t))) || 0
  return Math.max(at(from), at((from + to) / 2), at(to))
}

export function halves({ piece, from, to, start, end }: Chord): [Chord, Chord] {
  const t = (from + to) / 2
  const middle = piece.at(t)
  return [chordOf(piece, from, t, start, middle), chordOf(piece, t, to, middle, end)]
}

/** Halves chords until `isFine` holds for each. */
export function refineChords(chords: Chord[], isFine: (chord: Chord) => boolean): Chord[] {
  const fine: Chord[] = []
  const visit = (chord: Chord): void => {
    if (chord.to - chord.from < LEAST_STEP || isFine(chord)) fine.push(chord)
    else halves(chord).forEach(visit)
  }
  chords.forEach(visit)
  return fine
}

/** `closeOutline` refuses too many chords, so halving stops once there are well more than that. */
export function gentleChords(piece: Piece): Chord[] {
  const steps = Math.max(1, piece.steps)
  const chords = Array.from({ length: steps }, (_, i) => chordOf(piece, i / steps, (i + 1) / steps))
  let count = steps
  return refineChords(
    chords,
    ({ start, end, sag }) => !(sag > (GENTLE_TURN / 2) * distance(start, end)) || count++ > 1.1 * LIMITS.outlineChords,
  )
}

export const chordBounds = (chord: Chord, margin = 0): Bounds => boundsOf([chord.start, chord.end], chord.sag + margin)

/** Whether both ends of `other` are beyond `reach` of a chord's line. It is far cheaper than their gap. */
function liesToOneSide({ start, end }: Chord, other: Chord, reach: number): boolean {
  const first = orientation(start, end, other.start)
  const second = orientation(start, end, other.end)
  const least = 2 * reach * distance(start, end)
  return (first > least && second > least) || (first < -least && second < -least)
}

/** A place where the curves behind two chords come within `clearance` of each other, if there is one. */
function contact(a: Chord, b: Chord, clearance: number): Vec | null {
  if (liesToOneSide(a, b, a.sag + b.sag + clearance)) return null
  const { gap, place } = segmentGap(a.start, a.end, b.start, b.end)
  if (!(gap <= a.sag + b.sag + clearance)) return null
  const [looser, tighter] = a.sag > b.sag ? [a, b] : [b, a]
  if (looser.sag <= clearance / 4 || looser.to - looser.from < LEAST_STEP) return place
  const [first, second] = halves(looser)
  return contact(first, tighter, clearance) ?? contact(second, tighter, clearance)
}

/** The first contact among the pairs of chords that `counts` admits. */
export function findContact(chords: Chord[], clearance: number, counts: (i: number, j: number) => boolean): Vec | null {
  let place: Vec | null = null
  forMeetingPairs(
    chords.map((chord) => chordBounds(chord, clearance)),
    (i, j) => counts(i, j) && (place = contact(chords[i], chords[j], clearance)) !== null,
  )
  return place
}

/** Where a point lies against the exact closed curve behind the chords; 'wall' is within `clearance` of it. */
export function sideOf(chords: Chord[], point: Vec, clearance: number): 'inside' | 'wall' | 'outside' {
  const gap = (chord: Chord): number => distanceToSegment(chord.start, chord.end, point)
  const settled = refineChords(chords, (chord) => chord.sag <= clearance / 4 || gap(chord) > chord.sag + clearance)
  if (settled.some((chord) => gap(chord) <= clearance)) return 'wall'
  // Each chord is closed onto the next one's start, so that round-off at a joint lets no ray through.
  const crossings = settled.filter((chord, i) =>
    crossesRay(chord.start, settled[(i + 1) % settled.length].start, point),
  )
  return crossings.length % 2 === 1 ? 'inside' : 'outside'
}
