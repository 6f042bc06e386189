import { boundsOf, forMeetingPairs } from '@shared/geometry/bounds'
import { formatPlace } from '@shared/geometry/outline'
import { segmentGap } from '@shared/geometry/polygon'
import { distance, radians, subtract, turn, vec, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { bisect } from './bisect'
import type { Body } from './body'
import { middleOf } from './trailing-edge'

/** The cut must leave the wall at no less than this angle, or the cells between them would be slivers. */
const LEAST_CUT_ANGLE = radians(20)

/** Where the wall's nodes start, as an arc length, and whether the grid can be symmetric about that place. */
export function wallStart(body: Body, hasCut: boolean, count: number): { start: number; isOnAxis: boolean } {
  const { wall, axis, tail } = body
  if (hasCut) {
    if (!tail) {
      throw inputError('a C-grid needs a sharp or blunt trailing edge, and this outline has none: use an O-grid', [
        'topology',
      ])
    }
    const isLevel = axis !== null && Math.abs(axis.direction.y) < 1e-8
    const isOnAxis = isLevel && distance(axis.point, wall.at(middleOf(tail))) < body.chord / 400
    return { start: isOnAxis ? axis.crossing : wall.wrap(middleOf(tail)), isOnAxis }
  }
  if (!axis) return { start: wall.wrap(tail?.to ?? wall.corners.at(0)?.at ?? 0), isOnAxis: false }
  // An odd count has a node at only one end of the axis, which must then be the end with a corner.
  const opposite = wall.corners.find(({ at }) => wall.isSamePlace(at, axis.crossing + wall.length / 2))
  return { start: opposite && count % 2 === 1 ? opposite.at : axis.crossing, isOnAxis: true }
}

/** Row 0 of a C-grid: the cut from `outflow` to the first wall node, the wall, and the cut again. */
export function withCut(wall: Vec[], cells: number, outflow: number): Vec[] {
  const [tail] = wall
  const beside = [wall[1], wall[wall.length - 1]]
  const isBlocked =
    beside.some((node) => Math.abs(turn(vec(1, 0), subtract(node, tail))) < LEAST_CUT_ANGLE) ||
    wall.slice(2).some((node, i) => segmentGap(wall[i + 1], node, tail, vec(outflow, tail.y)).gap === 0) ||
    fluidAngleAt(beside[1], tail, vec(outflow, tail.y)) > fluidAngleAt(beside[1], tail, beside[0])
  if (isBlocked) {
    throw inputError(
      `the wake cut runs along +x from the trailing edge at ${formatPlace(tail)}, and the body is in its way: ` +
        'turn the body so that its trailing edge points toward +x, or use an O-grid',
      ['topology'],
    )
  }
  const first = (distance(tail, beside[0]) + distance(tail, beside[1])) / 2
  const cut = geometricSteps(first, outflow - tail.x, cells).map((along) => vec(tail.x + along, tail.y))
  cut[cells] = vec(outflow, tail.y)
  return [...cut.toReversed(), ...wall.slice(1), ...cut]
}

/** `count` + 1 distances from 0 to `span`, whose steps start at `first`, or are even if that is less, and keep one ratio. */
export function geometricSteps(first: number, span: number, count: number): number[] {
  const rate = bisect(1e-9, 40, (rate) => (first * Math.expm1(rate * count)) / Math.expm1(rate) > span)
  return Array.from({ length: count + 1 }, (_, i) => (span * Math.expm1(rate * i)) / Math.expm1(rate * count))
}

/** The angle, from 0 to 2π, on the left of a path at its middle point. The fluid is on the left of row 0. */
export function fluidAngleAt(before: Vec, node: Vec, after: Vec): number {
  return Math.PI - turn(subtract(node, before), subtract(after, node))
}

/** The edges of a closed polygon that cross another; edge i starts at vertex i. */
export function crossingEdges(polygon: Vec[]): Set<number> {
  const count = polygon.length
  const end = (i: number): Vec => polygon[(i + 1) % count]
  const crossing = new Set<number>()
  forMeetingPairs(
    polygon.map((start, i) => boundsOf([start, end(i)])),
    (i, j) => {
      if (j - i > 1 && j - i < count - 1 && segmentGap(polygon[i], end(i), polygon[j], end(j)).gap === 0) {
        crossing.add(i).add(j)
      }
    },
  )
  return crossing
}
