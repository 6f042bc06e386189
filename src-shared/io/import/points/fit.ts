import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { directionAt, type Piece } from '@shared/geometry/piece'
import { distanceToSegment } from '@shared/geometry/polygon'
import { splinePieces } from '@shared/geometry/shapes/spline'
import { distance, radians, toPair, turn, type Vec } from '@shared/geometry/vec'
import type { ShapeOf } from '@shared/document/schema'
import { someOf } from '@shared/io/import/phrases'
import type { ImportOptions } from '@shared/io/import/types'
import { isAirfoil, trailingEdge } from './airfoil'
import { findCorners } from './corners'
import { crossingPieces, isSimple } from './crossing'
import type { ListedPoint } from './point-list'
import type { StraightSide } from './straight-sides'
import { around, turnsOf } from './vertices'

const MOST_REPAIRS = 40
/** Relative to the outline's size: automatic smoothing that moves it further is pointed out. */
const NOTABLE_BULGE = 0.005

/** The polygon or spline through a loop. Where a curve would cross itself or stray, those sides are left straight. */
export function fitShape(
  loop: ListedPoint[],
  options: ImportOptions,
  warnings: string[],
): ShapeOf<'polygon' | 'spline'> {
  const polygon: ShapeOf<'polygon'> = { type: 'polygon', points: loop.map(toPair) }
  if (options.smoothing === 'polygon' || !isSimple(loop)) return polygon
  const isAuto = options.smoothing !== 'smooth'
  const edge = isAirfoil(loop) ? trailingEdge(loop) : []
  const { corners, flats } = isAuto
    ? findCorners(loop, options.cornerAngle)
    : { corners: loop.map((_, i) => edge.includes(i)), flats: [] }
  const turns = turnsOf(loop)
  const straightened: number[] = []

  for (let repair = 0; repair < MOST_REPAIRS && !corners.every(Boolean); repair++) {
    const indices = corners.flatMap((isCorner, i) => (isCorner ? [i] : []))
    const spline: ShapeOf<'spline'> = {
      type: 'spline',
      points: polygon.points,
      ...(indices.length > 0 && { corners: indices }),
    }
    const pieces = splinePieces(spline)
    const local = [...(isAuto ? straying(pieces, loop, turns, corners) : []), ...swappedAtTips(pieces, turns)]
    const faulty = local.length > 0 ? local : (crossingPieces(pieces) ?? [])
    if (faulty.length === 0) {
      if (straightened.length > 0) warnings.push(leftStraight(straightened))
      if (isAuto) warnings.push(...flatWarnings(flats, loop), ...bulgeWarnings(pieces, loop))
      return spline
    }
    for (const i of faulty.filter((side) => pieces[side].steps > 0)) {
      corners[i] = corners[(i + 1) % loop.length] = true
      straightened.push(loop[i].line)
    }
  }
  if (straightened.length > 0) warnings.push(`${leftStraight(straightened)} So was the rest of that outline.`)
  return polygon
}

function leftStraight(lines: number[]): string {
  const places = someOf([...new Set(lines)].sort((a, b) => a - b).map((line) => `line ${line}`))
  return `A smooth curve would cross itself or stray from the points, so the side was left straight at ${places}.`
}

function flatWarnings(flats: StraightSide[], loop: ListedPoint[]): string[] {
  if (flats.length === 0) return []
  const places = someOf(flats.map(({ from, to }) => `from line ${loop[from].line} to line ${loop[to].line}`))
  return [
    `A side much longer than its neighbours was taken for a flat: ${places}. ` +
      'If the curve goes on there, list more points or set the smoothing to "smooth".',
  ]
}

function bulgeWarnings(pieces: Piece[], loop: ListedPoint[]): string[] {
  const bulges = pieces.map(bulgeOf)
  const most = Math.max(...bulges)
  const side = bulges.indexOf(most)
  const share = most / diagonalOf(boundsOf(loop))
  if (share <= NOTABLE_BULGE) return []
  return [
    `The points were joined by a curve, which leaves the side from line ${loop[side].line} to line ` +
      `${around(loop, side + 1).line} by ${(100 * share).toFixed(1)} % of the outline's size. ` +
      'For straight sides, set the smoothing to "polygon".',
  ]
}

/** How far a piece stands off its chord. */
function bulgeOf({ at }: Piece): number {
  return Math.max(...[0.25, 0.5, 0.75].map((t) => distanceToSegment(at(0), at(1), at(t))))
}

/** An arc that turns by θ stands Lθ/8 off its chord. Twice that is overshoot, as is a bulge that shapes the body. */
function straying(pieces: Piece[], loop: Vec[], turns: number[], corners: boolean[]): number[] {
  const size = diagonalOf(boundsOf(loop))
  const bend = (i: number): number => (around(corners, i) ? 0 : Math.abs(around(turns, i)))
  return pieces.flatMap((piece, i) => {
    const from = loop[i]
    const to = around(loop, i + 1)
    const allowed = (distance(from, to) * Math.max(bend(i), bend(i + 1))) / 4 + 1e-3 * size
    return bulgeOf(piece) > Math.min(allowed, 0.04 * size) ? [i] : []
  })
}

/** At a thin tip the two curves can leave on each other's side, and cross too near it for chords to show. */
function swappedAtTips(pieces: Piece[], turns: number[]): number[] {
  return turns.flatMap((angle, i) => {
    if (Math.abs(angle) < radians(150)) return []
    const fitted = turn(directionAt(around(pieces, i - 1), 1), directionAt(pieces[i], 0))
    return fitted * angle < 0 && Math.abs(fitted) > radians(90) ? [(i + pieces.length - 1) % pieces.length, i] : []
  })
}
