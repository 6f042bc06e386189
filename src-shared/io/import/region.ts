import { boundsContain, boundsOf, type Bounds } from '@shared/geometry/bounds'
import { chordBounds, findContact, refineChords, sideOf, type Chord } from '@shared/geometry/chord'
import { COINCIDENT, type Outline } from '@shared/geometry/outline'
import { lerp, vec, type Vec } from '@shared/geometry/vec'

/** Relative to an outline's size: a curve that strays no further out of it still counts as inside. */
const ON_THE_WALL = 1e-5
/** Relative to an outline's size: a curve that stays this near its wall is a copy of it. */
export const NEAR_COPY = 1e-3
const LINE_SAMPLES = 16

export const boxesMeet = (a: Bounds, b: Bounds): boolean =>
  a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top

/** The inside of an outline, to test other curves against. */
export class Region {
  readonly box: Bounds

  /** `slack` is how far a curve may stray out and still be enclosed, relative to the outline's size. */
  constructor(
    private readonly outline: Outline,
    private readonly slack = ON_THE_WALL,
  ) {
    const corners = ({ left, bottom, right, top }: Bounds): Vec[] => [vec(left, bottom), vec(right, top)]
    this.box = boundsOf(
      outline.chords.flatMap((chord) => corners(chordBounds(chord))),
      slack * outline.size,
    )
  }

  /** A place where a curve meets the wall, if there is one. */
  contactWith(curve: Chord[]): Vec | null {
    const near = curve.filter((chord) => boxesMeet(chordBounds(chord), this.box))
    if (near.length === 0) return null
    const { chords, size } = this.outline
    return findContact([...near, ...chords], COINCIDENT * size, (i, j) => i < near.length && j >= near.length)
  }

  /** Whether a point is inside, or within `reach` of the wall. */
  isNear(point: Vec, reach: number): boolean {
    return boxesMeet(boundsOf([point], reach), this.box) && sideOf(this.outline.chords, point, reach) !== 'outside'
  }

  /** Whether a connected curve lies within. It may touch the wall, or run along it. */
  encloses(curve: Chord[]): boolean {
    const clearance = this.slack * this.outline.size
    const isWithin = (point: Vec): boolean => sideOf(this.outline.chords, point, clearance) !== 'outside'
    if (!curve.every(({ start, end }) => boundsContain(this.box, start) && boundsContain(this.box, end))) return false
    if (!isWithin(curve[0].start)) return false
    if (!this.contactWith(curve)) return true
    return refineChords(curve, ({ sag }) => !(sag > clearance)).every(({ piece, start, end }) => {
      const count = piece.steps === 0 ? LINE_SAMPLES : 1
      return Array.from({ length: count }, (_, i) => lerp(start, end, (i + 1) / count)).every(isWithin)
    })
  }
}
