import { compose, scaling, translation } from '@shared/geometry/affine'
import { gentleChords } from '@shared/geometry/chord'
import { fluidAngle, type Outline } from '@shared/geometry/outline'
import { directionAt, type Piece } from '@shared/geometry/piece'
import { circumcircle } from '@shared/geometry/polygon'
import { rootBetween } from '@shared/geometry/root'
import { arcSegment, lineSegment, type Segment } from '@shared/geometry/segment'
import { add, angleOf, distance, lerp, norm, scale, subtract, turn, vec, type Vec } from '@shared/geometry/vec'
import { fitCubics } from './fit-cubics'

/** In radians. Lines that bend less are mitred, so that a fine polygon stays one. It moves them by 5e-5 of the offset. */
const MITRED_BEND = 0.02
/** In radians. Curves that bend less were drawn as smooth, with rounded numbers. */
const SMOOTH_BEND = 1e-4
/** Of the offset: the most by which joining at those bends moves a curve. */
export const JOINING_ERROR = 1e-4

/** The part of a piece's parallel curve that runs forward, and whether it reaches the piece's ends. */
interface Parallel {
  segments: Segment[]
  hasStart: boolean
  hasEnd: boolean
}

function offsetPoint(piece: Piece, t: number, offset: number): Vec {
  const along = directionAt(piece, t)
  return add(piece.at(t), scale(vec(along.y, -along.x), offset))
}

const circularArc = (centre: Vec, radius: number, from: Vec, sweep: number): Segment =>
  arcSegment(compose(translation(centre), scaling(radius)), angleOf(subtract(from, centre)), sweep)

/**
 * Each piece moved outward along its normals, with an arc round each corner that this opens. They cross at the other
 * corners, and what would run backward, inside a bend tighter than the offset, is left out.
 */
export function parallelCurves(outline: Outline, offset: number, tolerance: number): Segment[] {
  const { pieces } = outline
  const parallels = pieces.map((piece) => parallelOf(piece, offset, tolerance))
  const arcs = pieces.map((piece, i): Segment[] => {
    const previous = (i + pieces.length - 1) % pieces.length
    const bend = fluidAngle(outline, i) - Math.PI
    const corner = piece.at(0)
    if (join(parallels[previous], parallels[i], corner, bend, offset) || !(bend * offset > 0)) return []
    return [circularArc(corner, Math.abs(offset), offsetPoint(pieces[previous], 1, offset), bend)]
  })
  return parallels.flatMap(({ segments }, i) => [...arcs[i], ...segments])
}

/** Makes two parallels meet, if the bend between them is slight. */
function join(before: Parallel, after: Parallel, corner: Vec, bend: number, offset: number): boolean {
  const last = before.segments.at(-1)
  const first = after.segments.at(0)
  if (!last || !first || !before.hasEnd || !after.hasStart) return Math.abs(bend) < 1e-9
  const areLines = last.kind === 'line' && first.kind === 'line'
  if (Math.abs(bend) > (areLines ? MITRED_BEND : SMOOTH_BEND)) return false
  const isShort = ({ kind, from, to }: Segment): boolean => kind !== 'arc' && distance(from, to) < -2 * bend * offset
  if (isShort(last) || isShort(first)) return false
  last.to = first.from = lerp(corner, lerp(last.to, first.from, 0.5), Math.cos(bend / 2) ** -2)
  return true
}

function parallelOf(piece: Piece, offset: number, tolerance: number): Parallel {
  const at = (t: number): Vec => offsetPoint(piece, t, offset)
  if (piece.steps === 0) return { segments: [lineSegment(at(0), at(1))], hasStart: true, hasEnd: true }
  const chords = gentleChords(piece)
  const samples = [...chords.flatMap(({ from, to }) => [0, 1, 2, 3].map((i) => from + ((to - from) * i) / 4)), 1]

  const { centre, radius } = circumcircle(piece.at(0), piece.at(1 / 3), piece.at(2 / 3))
  const isOnCircle = (t: number): boolean => Math.abs(distance(piece.at(t), centre) - radius) < 1e-6 * tolerance
  if (radius < 1e9 * tolerance && samples.every(isOnCircle)) {
    const sweep = chords.reduce((sum, { start, end }) => sum + turn(subtract(start, centre), subtract(end, centre)), 0)
    const moved = radius + Math.sign(sweep) * offset
    return {
      segments: moved > 1e-4 * tolerance ? [circularArc(centre, moved, at(0), sweep)] : [],
      hasStart: true,
      hasEnd: true,
    }
  }

  /** The parallel's speed, |p′|(1 + κ·offset). */
  function speed(t: number): number {
    const middle = Math.min(1 - 2e-5, Math.max(2e-5, t))
    const turning = turn(directionAt(piece, middle - 1e-6), directionAt(piece, middle + 1e-6)) / 2e-6
    return norm(piece.tangent(middle)) + offset * turning
  }
  const speeds = samples.map(speed)
  const cusps = samples
    .slice(1)
    .flatMap((t, i) => (speeds[i] > 0 === speeds[i + 1] > 0 ? [] : rootBetween(speed, samples[i], t)))
  const hasStart = speeds[0] > 0
  const hasEnd = speeds[speeds.length - 1] > 0
  const limits = [...(hasStart ? [0] : []), ...cusps, ...(hasEnd ? [1] : [])]
  const course = { at, direction: (t: number) => directionAt(piece, t), steps: piece.steps }
  const segments = limits.flatMap((from, i) => (i % 2 === 0 ? fitCubics(course, from, limits[i + 1], tolerance) : []))
  return { segments, hasStart, hasEnd }
}
