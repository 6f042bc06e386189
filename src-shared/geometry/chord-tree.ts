import { boundsContain, boundsMeet, boundsOf, unionOf, type Bounds } from './bounds'
import { chordBounds, halves, type Chord } from './chord'
import { COINCIDENT, type Outline } from './outline'
import { directionAt } from './piece'
import { crossesRay, distanceToSegment, nearestFraction } from './polygon'
import { rootBetween } from './root'
import { distance, dot, subtract, type Vec } from './vec'

/** A chord with its piece's index. `next` is where the following chord starts, which hides round-off at a joint. */
export interface Leaf {
  bounds: Bounds
  chord: Chord
  piece: number
  next: Vec
}

/** Nested boxes round an outline's chords, so that a search takes logarithmic time. */
export type ChordTree = Leaf | { bounds: Bounds; first: ChordTree; second: ChordTree }

/** A point of an outline, and its distance from the point that it was sought for. */
export interface Foot {
  piece: number
  t: number
  point: Vec
  gap: number
}

const trees = new WeakMap<Chord[], ChordTree>()

export function treeOf({ pieces, chords, size }: Outline): ChordTree {
  const known = trees.get(chords)
  if (known) return known
  const indices = new Map(pieces.map((piece, i) => [piece, i]))
  function build(from: number, to: number): ChordTree {
    if (to - from === 1) {
      const chord = chords[from]
      const bounds = chordBounds(chord, 20 * COINCIDENT * size)
      return { bounds, chord, piece: indices.get(chord.piece) ?? 0, next: chords[to % chords.length].start }
    }
    const first = build(from, (from + to) >> 1)
    const second = build((from + to) >> 1, to)
    return { bounds: unionOf(first.bounds, second.bounds), first, second }
  }
  const tree = build(0, chords.length)
  trees.set(chords, tree)
  return tree
}

export function forLeavesMeeting(tree: ChordTree, box: Bounds, margin: number, visit: (leaf: Leaf) => void): void {
  if (!boundsMeet(tree.bounds, box, margin)) return
  if ('chord' in tree) return visit(tree)
  forLeavesMeeting(tree.first, box, margin, visit)
  forLeavesMeeting(tree.second, box, margin, visit)
}

const spanOf = ({ bounds }: ChordTree): number => bounds.right - bounds.left + bounds.top - bounds.bottom

/** Visits each leaf of one tree with each of the other whose box comes within `margin` of its own. */
export function forMeetingLeaves(a: ChordTree, b: ChordTree, margin: number, visit: (a: Leaf, b: Leaf) => void): void {
  if (!boundsMeet(a.bounds, b.bounds, margin)) return
  if (!('chord' in a) && ('chord' in b || spanOf(a) > spanOf(b))) {
    forMeetingLeaves(a.first, b, margin, visit)
    forMeetingLeaves(a.second, b, margin, visit)
  } else if (!('chord' in b)) {
    forMeetingLeaves(a, b.first, margin, visit)
    forMeetingLeaves(a, b.second, margin, visit)
  } else if ('chord' in a) visit(a, b)
}

/** The piece's parameter where the curve behind a chord is nearest to a point close by. */
export function nearestParameter({ piece, from, to, start, end }: Chord, point: Vec): number {
  if (piece.steps === 0) return from + (to - from) * nearestFraction(start, end, point)
  const ahead = (t: number): number => dot(subtract(piece.at(t), point), directionAt(piece, t))
  const atStart = ahead(from)
  if (!(atStart < 0)) return from
  const atEnd = ahead(to)
  return atEnd > 0 ? rootBetween(ahead, from, to, atStart, atEnd) : to
}

/** The outline's nearest point, if one is within `reach`. `admits` limits the search to some pieces. */
export function footOn(tree: ChordTree, point: Vec, reach: number, admits?: (piece: number) => boolean): Foot | null {
  let best: Foot | null = null
  forLeavesMeeting(tree, boundsOf([point]), reach, ({ chord, piece }) => {
    if (admits?.(piece) === false) return
    if (distanceToSegment(chord.start, chord.end, point) > chord.sag + (best?.gap ?? reach)) return
    const t = nearestParameter(chord, point)
    const foot = chord.piece.at(t)
    const gap = distance(foot, point)
    if (gap <= (best?.gap ?? reach)) best = { piece, t, point: foot, gap }
  })
  return best
}

/** Whether a point is inside the exact curve. One that is on it to round-off may count as either. */
export function encloses(tree: ChordTree, point: Vec): boolean {
  return boundsContain(tree.bounds, point) && crossesOddly(tree, point)
}

function crossesOddly(tree: ChordTree, point: Vec): boolean {
  const { right, bottom, top } = tree.bounds
  if (point.x > right || point.y < bottom || point.y > top) return false
  if ('chord' in tree) return curveCrossesOddly(tree.chord, tree.next, point)
  return crossesOddly(tree.first, point) !== crossesOddly(tree.second, point)
}

function curveCrossesOddly(chord: Chord, end: Vec, point: Vec): boolean {
  const isClear = chord.to - chord.from < 1e-8 || !(distanceToSegment(chord.start, chord.end, point) < chord.sag)
  if (isClear) return crossesRay(chord.start, end, point)
  const [first, second] = halves(chord)
  return curveCrossesOddly(first, first.end, point) !== curveCrossesOddly(second, end, point)
}
