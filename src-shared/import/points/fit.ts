import { boundsOf, diagonalOf } from '../../geometry/bounds'
import { directionAt, type Piece } from '../../geometry/piece'
import { distanceToSegment } from '../../geometry/polygon'
import { splinePieces } from '../../geometry/shapes/spline'
import { distance, radians, toPair, turn, type Vec } from '../../geometry/vec'
import { LIMITS } from '../../limits'
import type { ShapeOf } from '../../scene/schema'
import { someOf } from '../phrases'
import type { ImportOptions } from '../types'
import { isAirfoil, trailingEdge } from './airfoil'
import { around, findCorners, turnsOf } from './corners'
import { crossingPieces } from './crossing'
import { isSimple } from './loops'
import type { ListedPoint } from './point-list'

const MOST_REPAIRS = 40

/** The polygon or spline through a loop. Where a curve would cross itself or stray, those sides are left straight. */
export function fitShape(
  loop: ListedPoint[],
  options: ImportOptions,
  warnings: string[],
): ShapeOf<'polygon' | 'spline'> {
  const polygon: ShapeOf<'polygon'> = { type: 'polygon', points: loop.map(toPair) }
  if (options.smoothing === 'polygon' || loop.length > LIMITS.outlinePieces || !isSimple(loop)) return polygon
  const isAuto = options.smoothing !== 'smooth'
  const edge = isAirfoil(loop) ? trailingEdge(loop) : []
  const corners = isAuto ? findCorners(loop, options.cornerAngle) : loop.map((_, i) => edge.includes(i))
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

/** An arc that turns by θ stands Lθ/8 off its chord. Twice that is overshoot, as is a bulge that shapes the body. */
function straying(pieces: Piece[], loop: Vec[], turns: number[], corners: boolean[]): number[] {
  const size = diagonalOf(boundsOf(loop))
  const bend = (i: number): number => (around(corners, i) ? 0 : Math.abs(around(turns, i)))
  return pieces.flatMap((piece, i) => {
    const [from, to] = [loop[i], around(loop, i + 1)]
    const offset = Math.max(...[0.25, 0.5, 0.75].map((t) => distanceToSegment(from, to, piece.at(t))))
    const allowed = (distance(from, to) * Math.max(bend(i), bend(i + 1))) / 4 + 1e-3 * size
    return offset > Math.min(allowed, 0.04 * size) ? [i] : []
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
