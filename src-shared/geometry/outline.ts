import { inputError, InputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { boundsOf, diagonalOf } from './bounds'
import { findContact, gentleChords, refineChords, type Chord } from './chord'
import { directionAt, reversed, type Piece } from './piece'
import { cross, distance, dot, norm, subtract, toPair, turn, type Vec } from './vec'

/** A closed, simple, counter-clockwise curve. Corners can lie only at the joints between its pieces. */
export interface Outline {
  pieces: Piece[]
  chords: Chord[]
  /** The diagonal of its bounding box, to a few percent. */
  size: number
  /** For each piece, its number as it was drawn. Absent where the outline is not a shape's. */
  drawn?: number[]
}

/** Relative to an outline's size: closer than this, two points are one. */
export const COINCIDENT = 1e-9

/** A smaller twist at a tip is taken for a cusp. */
const LEAST_LOOP = 2e-4

/** Checks pieces laid end to end, in either winding, and makes an outline of them. */
export function closeOutline(chain: Piece[]): Outline {
  if (chain.length > LIMITS.outlinePieces) {
    throw inputError(`the outline has ${chain.length} pieces; the limit is ${LIMITS.outlinePieces}`)
  }
  const chordsByPiece = checkedChords(chain)
  const size = diagonalOf(boundsOf(chordsByPiece.flat().flatMap(({ start, end }) => [start, end])))
  if (!(size > 1e-100 && size < 1e100))
    throw inputError('the outline has no extent that can be computed with: it must be from 1e-100 to 1e100 m across')
  const hasLength = chordsByPiece.map(
    (chords) => chords.reduce((sum, { start, end }) => sum + distance(start, end), 0) > COINCIDENT * size,
  )
  const pieces = chain.filter((_, i) => hasLength[i])
  const chords = chordsByPiece.filter((_, i) => hasLength[i]).flat()
  const drawn = [...chain.keys()].filter((i) => hasLength[i])
  const outline = { pieces, chords, size, drawn }

  const start = chords[0].start
  const end = chords[chords.length - 1].end
  if (distance(start, end) > 10 * COINCIDENT * size) {
    throw issueAt(end, `the outline is open: its end is ${distance(start, end).toPrecision(3)} m from its start,`)
  }
  const area = areaOf(outline)
  if (isFlat(outline)) throw inputError('the outline encloses no area: it lies along one line')
  const crossing = selfContact(outline)
  if (crossing) throw issueAt(crossing, 'the outline crosses or touches itself')
  if (!(Math.abs(area) > COINCIDENT * size * size)) throw inputError('the outline encloses no area')
  if (area > 0) return outline
  const turned = pieces.map(reversed).reverse()
  return { pieces: turned, chords: turned.flatMap(gentleChords), size, drawn: drawn.toReversed() }
}

/** This many chords on each piece are free of the limit, since an arc or a cubic seldom needs more. */
const CHORDS_PER_PIECE = 50

function checkedChords(chain: Piece[]): Chord[][] {
  const isFinite = (point: Vec): boolean => Number.isFinite(dot(point, point))
  let extra = 0
  return chain.map((piece) => {
    const chords = gentleChords(piece)
    if (!isFinite(piece.at(0.5)) || !chords.every(({ start, end }) => isFinite(start) && isFinite(end))) {
      throw inputError('the outline has points that are too far off to compute with, or have no value')
    }
    extra += Math.max(0, chords.length - CHORDS_PER_PIECE)
    if (extra <= LIMITS.outlineChords) return chords
    throw inputError(`the outline bends too finely: it takes more chords than the limit of ${LIMITS.outlineChords}`)
  })
}

/** Gauss and Legendre's five-point rule on [−1, 1], as nodes and weights. */
const RULE = [
  [0, 128 / 225],
  ...[-1, 1].flatMap((pair) =>
    [-1, 1].map((side) => [
      (side * Math.sqrt(5 + 2 * pair * Math.sqrt(10 / 7))) / 3,
      (322 - 13 * pair * Math.sqrt(70)) / 900,
    ]),
  ),
]

function integrateAlong(chords: Chord[], integrand: (piece: Piece, t: number) => number): number {
  let sum = 0
  for (const { piece, from, to } of chords) {
    const half = (to - from) / 2
    for (const rule of RULE) sum += half * rule[1] * integrand(piece, from + half * (1 + rule[0]))
  }
  return sum
}

const areas = new WeakMap<Chord[], number>()

/** Negative if the chords run clockwise. */
export function areaOf({ chords }: Pick<Outline, 'chords'>): number {
  const area =
    areas.get(chords) ??
    integrateAlong(chords, (piece, t) => cross(subtract(piece.at(t), chords[0].start), piece.tangent(t))) / 2
  areas.set(chords, area)
  return area
}

export const perimeterOf = ({ chords }: Pick<Outline, 'chords'>): number =>
  integrateAlong(chords, (piece, t) => norm(piece.tangent(t)))

function isFlat({ chords, size }: Outline): boolean {
  const spokes = chords.map(({ start }) => subtract(start, chords[0].start))
  const longest = spokes.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a))
  return spokes.every((spoke) => Math.abs(cross(spoke, longest)) <= 1e-3 * COINCIDENT * size * size)
}

function selfContact({ chords, size }: Outline): Vec | null {
  const clearance = (COINCIDENT / 10) * size
  // Neighbouring chords are never compared, so those that double back are shortened until they can hide no loop.
  const doublesBack = (a: Chord, b: Chord): boolean => dot(subtract(a.end, a.start), subtract(b.end, b.start)) < 0
  const solid = chords
    .filter(({ start, end }) => distance(start, end) > 2 * clearance)
    .flatMap((chord, i, all) => {
      const isAtTip = ({ from, to }: Chord): boolean =>
        (from === chord.from && doublesBack(all[(i + all.length - 1) % all.length], chord)) ||
        (to === chord.to && doublesBack(chord, all[(i + 1) % all.length]))
      return refineChords([chord], (part) => !isAtTip(part) || distance(part.start, part.end) < LEAST_LOOP * size)
    })
  return findContact(solid, clearance, (i, j) => j - i > 1 && j - i < solid.length - 1)
}

export function formatPlace({ x, y }: Vec): string {
  const size = Math.max(Math.abs(x), Math.abs(y))
  const digits = (value: number): number => (Math.abs(value) < 1e-7 * size ? 0 : Number(value.toPrecision(5)))
  return `(${digits(x)}, ${digits(y)})`
}

export function issueAt(place: Vec, message: string): InputError {
  return new InputError([{ path: [], message: `${message} at ${formatPlace(place)}`, place: toPair(place) }])
}

/** The vertices of a polygon that stays within `tolerance` of the outline. */
export function flatten(outline: Outline, tolerance: number): Vec[] {
  // A chord's sag is a bound, twice the height of a circular arc.
  return refineChords(outline.chords, ({ sag }) => !(sag > 2 * tolerance)).map(({ start }) => start)
}

/** The angle, from 0 to 2π, that the fluid fills at the joint where a piece starts: π where the wall is smooth. */
export function fluidAngle({ pieces }: Pick<Outline, 'pieces'>, joint: number): number {
  const before = pieces[(joint + pieces.length - 1) % pieces.length]
  const after = pieces[joint]
  const bend = turn(directionAt(before, 1), directionAt(after, 0))
  if (Math.abs(bend) < Math.PI - 2e-3) return Math.PI + bend
  // At a cusp the tangents cannot tell a spike from a crevice; the curves a little way off can.
  const tip = after.at(0)
  const back = subtract(before.at(0.99), tip)
  const ahead = subtract(after.at(0.01), tip)
  const reach = Math.sqrt(Math.min(dot(back, back), dot(ahead, ahead)))
  const side = cross(subtract(atDistance(after, reach), tip), subtract(atDistance(reversed(before), reach), tip))
  return Math.PI + Math.sign(side) * Math.abs(bend)
}

function atDistance(piece: Piece, reach: number): Vec {
  return piece.at(parameterAtDistance(piece, reach, 0.01))
}

/** The parameter, up to `limit`, at which a piece is `reach` away from its start. */
export function parameterAtDistance(piece: Piece, reach: number, limit = 1): number {
  const start = piece.at(0)
  let near = 0
  let far = limit
  for (let i = 0; i < 50; i++) {
    const middle = (near + far) / 2
    if (distance(piece.at(middle), start) < reach) near = middle
    else far = middle
  }
  return far
}
