import { radians } from '@shared/geometry/vec'
import { bisect } from './bisect'
import type { WallCurve } from './wall-curve'

/** The wall turns through more than this at a trailing edge, so the corner of a square is none. */
const LEAST_TURN = radians(100)
/** In chords. The bases of flatback wind turbine sections reach about a quarter. */
const WIDEST_BASE = 0.3
/** In chords. A rounded trailing edge does its turning within this distance of its tip. */
const ROUNDED_REACH = 0.01
/** A cut with nowhere sharper to start may leave an end as round as this, which takes the root of a propeller blade. */
const WIDEST_ROUNDED_REACH = 0.05
/** The middle half of a flat base does less than this share of its turning; that of a circular end does a half. */
const FLAT_SHARE = 0.35

/** A stretch of wall, by arc length: a point if the edge is sharp or rounded, and the base if it is blunt. */
export interface TrailingEdge {
  from: number
  to: number
  isRounded?: true
}

export const middleOf = ({ from, to }: TrailingEdge): number => (from + to) / 2

/**
 * Of the sharp corners and the short bases between two corners, the one farthest toward +x; else a rounded end. A body
 * with more than two such places, as a gear has, is given a trailing edge only if a wake cut must leave it.
 */
export function findTrailingEdge(wall: WallCurve, chord: number, hasCut: boolean): TrailingEdge | null {
  const { corners } = wall
  const edges = corners.flatMap(({ at, bend }, i): TrailingEdge[] => {
    const next = corners[(i + 1) % corners.length]
    const width = wall.wrap(next.at - at)
    const isBase = width > 0 && width < WIDEST_BASE * chord && Math.min(bend, next.bend) > 0
    const turn = bend + next.bend + wall.turnAround(at + width / 2, width / 2)
    const base = isBase && turn > LEAST_TURN && turn < 2 * Math.PI - LEAST_TURN ? [{ from: at, to: at + width }] : []
    return [...base, ...(bend > LEAST_TURN ? [{ from: at, to: at }] : [])]
  })
  if (edges.length > 2 && !hasCut) return null
  // A slanted base wins over the sharper of its own two corners.
  const reach = (edge: TrailingEdge): number =>
    Math.max(wall.at(edge.from).x, wall.at(edge.to).x) + (edge.to > edge.from ? 1e-9 * chord : 0)
  if (edges.length === 0) return roundedEdge(wall, chord, hasCut ? WIDEST_ROUNDED_REACH : ROUNDED_REACH)
  const rounded = hasCut ? roundedEdge(wall, chord, ROUNDED_REACH) : null
  const cornered = edges.reduce((best, edge) => (reach(edge) > reach(best) ? edge : best))
  return rounded && reach(rounded) > reach(cornered) + WIDEST_BASE * chord ? rounded : cornered
}

/** The end toward +x, if it is tightly rounded, or is a flat base between rounded corners. */
function roundedEdge(wall: WallCurve, chord: number, roundedReach: number): TrailingEdge | null {
  const { points, arcs, joints } = wall
  const turnBetween = (from: number, to: number): number =>
    joints.reduce(
      (sum, { at, bend }) => (wall.wrap(at - from) < to - from ? sum + bend : sum),
      wall.turnAround((from + to) / 2, (to - from) / 2),
    )
  const tip = arcs[points.reduce((best, { x }, i) => (x > points[best].x ? i : best), 0)]
  const near = roundedReach * chord
  if (turnBetween(tip - near, tip + near) > LEAST_TURN) return { from: tip, to: tip, isRounded: true }

  const widest = WIDEST_BASE * chord
  const from = tip - bisect(0, 2 * widest, (reach) => turnBetween(tip - reach, tip) > LEAST_TURN / 2, 30)
  const to = tip + bisect(0, 2 * widest, (reach) => turnBetween(tip, tip + reach) > LEAST_TURN / 2, 30)
  const quarter = (to - from) / 4
  const isFlat = turnBetween(from + quarter, to - quarter) < FLAT_SHARE * LEAST_TURN
  return to - from > near && to - from < widest && isFlat ? { from, to, isRounded: true } : null
}
