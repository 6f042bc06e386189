import { forMeetingPairs } from '@shared/geometry/bounds'
import { chordBounds, gentleChords, type Chord } from '@shared/geometry/chord'
import { segmentGap } from '@shared/geometry/polygon'
import { cubicSegment, lineSegment, pieceOf, type Segment } from '@shared/geometry/segment'
import { add, cross, distance, dot, norm, scale, subtract, type Vec } from '@shared/geometry/vec'

/** A place on a segment where another ends or crosses. */
export interface Cut {
  t: number
  point: Vec
}

/** Past either number the curves are a hatch pattern or a scribble. Each takes about a second to reach. */
const MOST_CUTS = 20_000
const MOST_PAIRS = 1_000_000
/** Newton's method converges in about five steps on chords that bend as gently as these. */
const NEWTON_STEPS = 12
/** Curves that meet at a smaller angle, in radians, run along each other. */
const LEAST_ANGLE = 1e-7

/** Each segment's cuts, and the number of crossings away from all ends. Undefined if there are too many. */
export function findCuts(segments: Segment[], tolerance: number): { cuts: Cut[][]; crossings: number } | undefined {
  const parts = segments.flatMap((segment, owner) => gentleChords(pieceOf(segment)).map((chord) => ({ chord, owner })))
  const cuts = segments.map((): Cut[] => [])
  let crossings = 0
  let found = 0
  let pairs = 0
  const isTooMany = (): boolean => found > MOST_CUTS || pairs > MOST_PAIRS
  const isAtEnd = (owner: number, point: Vec): boolean =>
    Math.min(distance(segments[owner].from, point), distance(segments[owner].to, point)) <= tolerance

  function cutAtEnds(ending: (typeof parts)[number], { chord, owner }: (typeof parts)[number]): void {
    const { from, to } = segments[ending.owner]
    for (const point of [...(ending.chord.from === 0 ? [from] : []), ...(ending.chord.to === 1 ? [to] : [])]) {
      const t = nearestParameter(chord, point)
      if (isAtEnd(owner, point) || distance(chord.piece.at(t), point) > tolerance) continue
      cuts[owner].push({ t, point })
      found++
    }
  }

  forMeetingPairs(
    parts.map(({ chord }) => chordBounds(chord, tolerance)),
    (i, j) => {
      const a = parts[i]
      const b = parts[j]
      pairs++
      if (a.owner === b.owner && j === i + 1) return false
      cutAtEnds(a, b)
      cutAtEnds(b, a)
      const crossing = crossingOf(a.chord, b.chord, tolerance)
      if (crossing) {
        const point = a.chord.piece.at(crossing.s)
        const endsHere = [a, b].map(({ owner }) => isAtEnd(owner, point))
        if (!endsHere.includes(true)) {
          cuts[a.owner].push({ t: crossing.s, point })
          cuts[b.owner].push({ t: crossing.t, point })
          crossings++
          found++
        }
      }
      return isTooMany()
    },
  )
  return isTooMany() ? undefined : { cuts, crossings }
}

function nearestParameter({ piece, from, to }: Chord, point: Vec): number {
  let t = (from + to) / 2
  for (let step = 0; step < (piece.steps === 0 ? 1 : NEWTON_STEPS); step++) {
    const tangent = piece.tangent(t)
    const change = dot(subtract(point, piece.at(t)), tangent) / dot(tangent, tangent) || 0
    t = Math.min(to, Math.max(from, t + change))
  }
  return t
}

/** Solves a(s) = b(t) by Newton's method. */
function crossingOf(a: Chord, b: Chord, tolerance: number): { s: number; t: number } | undefined {
  if (segmentGap(a.start, a.end, b.start, b.end).gap > a.sag + b.sag) return undefined
  let s = (a.from + a.to) / 2
  let t = (b.from + b.to) / 2
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const u = a.piece.tangent(s)
    const v = b.piece.tangent(t)
    const determinant = cross(u, v)
    if (!(Math.abs(determinant) > LEAST_ANGLE * norm(u) * norm(v))) return undefined
    const gap = subtract(b.piece.at(t), a.piece.at(s))
    s += cross(gap, v) / determinant
    t += cross(gap, u) / determinant
  }
  const isOn = ({ from, to }: Chord, value: number): boolean => value >= from - 1e-9 && value <= to + 1e-9
  const meets = distance(a.piece.at(s), b.piece.at(t)) <= tolerance / 10
  return meets && isOn(a, s) && isOn(b, t) ? { s, t } : undefined
}

/** The part of a segment between two parameters, as a segment of the same kind. */
export function portionOf(segment: Segment, start: number, end: number): Segment {
  if (start === 0 && end === 1) return segment
  const { at, tangent } = pieceOf(segment)
  const from = start === 0 ? segment.from : at(start)
  const to = end === 1 ? segment.to : at(end)
  const width = end - start
  if (segment.kind === 'line') return lineSegment(from, to)
  if (segment.kind === 'arc') {
    return { ...segment, from, to, start: segment.start + start * segment.sweep, sweep: width * segment.sweep }
  }
  return cubicSegment(from, add(from, scale(tangent(start), width / 3)), add(to, scale(tangent(end), -width / 3)), to)
}
