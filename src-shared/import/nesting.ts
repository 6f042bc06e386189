import { boundsContain, boundsOf, forMeetingPairs, type Bounds } from '../geometry/bounds'
import { chordBounds, findContact, refineChords, sideOf, type Chord } from '../geometry/chord'
import { COINCIDENT, type Outline } from '../geometry/outline'
import { lerp, vec, type Vec } from '../geometry/vec'
import type { PlaceNamer } from './candidate'
import type { CheckedShape } from './check'
import { someOf } from './phrases'

/** Relative to an outline's size: a curve that strays no further out of it still counts as inside. */
const ON_THE_WALL = 1e-5

export function boxAround(chords: Chord[], margin: number): Bounds {
  const corners = ({ left, bottom, right, top }: Bounds): Vec[] => [vec(left, bottom), vec(right, top)]
  return boundsOf(chords.flatMap((chord) => corners(chordBounds(chord, margin))))
}

export function contactWith({ chords, size }: Outline, others: Chord[]): Vec | null {
  return findContact([...chords, ...others], COINCIDENT * size, (i, j) => i < chords.length && j >= chords.length)
}

/** Whether a connected curve lies within an outline. It may touch the wall, or run along it. */
export function encloses(outer: Outline, curve: Chord[]): boolean {
  const clearance = ON_THE_WALL * outer.size
  const box = boxAround(outer.chords, clearance)
  const isWithin = (point: Vec): boolean => sideOf(outer.chords, point, clearance) !== 'outside'
  if (!curve.every(({ start, end }) => boundsContain(box, start) && boundsContain(box, end))) return false
  if (!isWithin(curve[0].start)) return false
  if (!contactWith(outer, curve)) return true
  return refineChords(curve, ({ sag }) => !(sag > clearance)).every(({ start, end, sag }) =>
    (sag > 0 ? [end] : Array.from({ length: 16 }, (_, i) => lerp(start, end, (i + 1) / 16))).every(isWithin),
  )
}

/** Drops outlines that lie inside another, where no wave reaches them, and notes those that overlap. */
export function outermost(shapes: CheckedShape[], namePlace: PlaceNamer, warnings: string[]): CheckedShape[] {
  const pairs: [CheckedShape, CheckedShape][] = []
  forMeetingPairs(
    shapes.map(({ outline }) => boxAround(outline.chords, COINCIDENT * outline.size)),
    (i, j) => {
      pairs.push(shapes[j].area > shapes[i].area * (1 + 1e-9) ? [shapes[j], shapes[i]] : [shapes[i], shapes[j]])
    },
  )
  const hosts = new Map<CheckedShape, CheckedShape>()
  for (const [large, small] of pairs.sort(([a], [b]) => b.area - a.area)) {
    if (!hosts.has(small) && !hosts.has(large) && encloses(large.outline, small.outline.chords)) hosts.set(small, large)
  }
  if (hosts.size > 0) {
    const what =
      hosts.size === 1 ? '1 outline lies inside another and was' : `${hosts.size} outlines lie inside others and were`
    const which = [...hosts].map(([inner, outer]) => `${inner.source}, inside ${outer.source}`)
    warnings.push(`${what} dropped: ${someOf(which)}.`)
  }
  for (const [large, small] of pairs) {
    const place = !hosts.has(large) && !hosts.has(small) && contactWith(large.outline, small.outline.chords)
    if (!place) continue
    warnings.push(
      `Outlines overlap or touch, first at ${namePlace(place)}: ${large.source} and ${small.source}. ` +
        'Merge them or move them apart before solving.',
    )
    break
  }
  return shapes.filter((shape) => !hosts.has(shape))
}
