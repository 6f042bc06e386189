import { radians } from '@shared/geometry/vec'
import type { WallCurve } from './wall-curve'

/** The wall turns through more than this at a trailing edge, so the corner of a square is none. */
const LEAST_TURN = radians(100)
/** In chords. The bases of flatback wind turbine sections reach about a quarter. */
const WIDEST_BASE = 0.3
/** In chords. A rounded trailing edge does its turning within this distance of its tip. */
const ROUNDED_REACH = 0.01

/** A stretch of wall, by arc length: a point if the edge is sharp or rounded, and the base if it is blunt. */
export interface TrailingEdge {
  from: number
  to: number
}

export const middleOf = ({ from, to }: TrailingEdge): number => (from + to) / 2

/** Of the sharp corners and the short bases between two corners, the one farthest toward +x; else a tightly rounded end. */
export function findTrailingEdge(wall: WallCurve, chord: number): TrailingEdge | null {
  const { corners, points, arcs } = wall
  const edges = corners.flatMap(({ at, bend }, i): TrailingEdge[] => {
    const next = corners[(i + 1) % corners.length]
    const width = wall.wrap(next.at - at)
    const isBase = width > 0 && width < WIDEST_BASE * chord && Math.min(bend, next.bend) > 0
    const turn = bend + next.bend + wall.turnAround(at + width / 2, width / 2)
    const base = isBase && turn > LEAST_TURN && turn < 2 * Math.PI - LEAST_TURN ? [{ from: at, to: at + width }] : []
    return [...base, ...(bend > LEAST_TURN ? [{ from: at, to: at }] : [])]
  })
  // A slanted base wins over the sharper of its own two corners.
  const reach = (edge: TrailingEdge): number =>
    Math.max(wall.at(edge.from).x, wall.at(edge.to).x) + (edge.to > edge.from ? 1e-9 * chord : 0)
  if (edges.length > 0) return edges.reduce((best, edge) => (reach(edge) > reach(best) ? edge : best))

  const tip = arcs[points.reduce((best, { x }, i) => (x > points[best].x ? i : best), 0)]
  const near = ROUNDED_REACH * chord
  const bends = wall.joints.filter(({ at }) => wall.wrap(at - tip + near) < 2 * near)
  const turn = bends.reduce((sum, { bend }) => sum + bend, wall.turnAround(tip, near))
  return turn > LEAST_TURN ? { from: tip, to: tip } : null
}
