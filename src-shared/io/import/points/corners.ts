import { boundsOf } from '@shared/geometry/bounds'
import { radians, type Vec } from '@shared/geometry/vec'
import { isAirfoil, trailingEdge } from './airfoil'
import { pointsOnCurves, zigzagPoints } from './curve-evidence'
import { isFewHarmonics } from './harmonics'
import { straightSides, type StraightSide } from './straight-sides'
import { around, COLLINEAR, turnsOf, verticesOf } from './vertices'

/** Degrees. A regular polygon of up to ten sides keeps its corners. */
export const DEFAULT_CORNER_ANGLE = 35

export interface Corners {
  corners: boolean[]
  /** Sides that were taken for straight, but may be a stretch of curve without points. */
  flats: StraightSide[]
}

/** Which points of a loop are corners. A `cornerAngle` that the user chose has no exceptions. */
export function findCorners(points: Vec[], cornerAngle?: number): Corners {
  const turns = turnsOf(points)
  const airfoil = isAirfoil(points)
  const limit = radians(cornerAngle ?? DEFAULT_CORNER_ANGLE) + COLLINEAR
  const nose = new Set(airfoil ? roundNose(points, turns) : [])
  const corners = turns.map((angle, i) => {
    if (Math.abs(angle) > limit) return cornerAngle !== undefined || !(nose.has(i) || isRoundTip(turns, i))
    return !nose.has(i) && isKink(turns, i, radians(airfoil ? 10 : 5))
  })
  if (airfoil) {
    for (const i of trailingEdge(points)) corners[i] = true
    markPolygonalRuns(corners, (run) => showsSurface(run.map((i) => turns[i])))
    return { corners, flats: [] }
  }
  // A sharper turn may be a cusp, which a few harmonics can make too.
  const mayBeWavy =
    cornerAngle === undefined && points.length >= 20 && turns.every((angle) => Math.abs(angle) < radians(89))
  if (mayBeWavy && isFewHarmonics(points)) return { corners: corners.fill(false), flats: [] }
  const vertices = verticesOf(points, turns, corners)
  const onCurves = pointsOnCurves(vertices)
  const straight = straightSides(vertices)
  for (const i of zigzagPoints(vertices)) corners[i] = true
  for (const { from, to } of straight) {
    for (let i = from; i !== to; i = (i + 1) % points.length) corners[i] = true
    corners[to] = true
  }
  markPolygonalRuns(corners, (run) => run.some((i) => onCurves.has(i)))
  const adjoinsCurve = ({ from, to }: StraightSide): boolean => !around(corners, from - 1) || !around(corners, to + 1)
  return { corners, flats: straight.filter((side) => side.isDoubtful && adjoinsCurve(side)) }
}

/** Tables sample a nose so coarsely that it turns by 100° at one point. Unlike a wedge, it goes on turning beside it. */
function roundNose(points: Vec[], turns: number[]): number[] {
  const { left, right } = boundsOf(points)
  const front = points.flatMap(({ x }, i) => (x <= left + 0.03 * (right - left) ? [i] : []))
  const tip = front.reduce((best, i) => (Math.abs(turns[i]) > Math.abs(turns[best]) ? i : best))
  const beside = Math.sign(turns[tip]) * (around(turns, tip - 1) + around(turns, tip + 1))
  const sharpness = Math.abs(turns[tip])
  const isFlatFace = [-1, 1].some((side) => Math.abs(around(turns, tip + side)) > radians(75))
  return beside > 0.25 * Math.min(sharpness, Math.PI - sharpness) && !isFlatFace ? front : []
}

/** The end of a coarsely sampled ellipse: a moderate turn that builds up over the points on both sides. */
function isRoundTip(turns: number[], i: number): boolean {
  const share = (offset: number): number => around(turns, i + offset) / turns[i]
  const fades = (side: number): boolean => {
    const from = Math.abs(share(side) - 1) < 0.1 ? 2 * side : side
    return share(from) > 0.25 && share(from) < 0.85 && share(from + side) > 0 && share(from + side) < 0.8 * share(from)
  }
  return Math.abs(turns[i]) < radians(70) && fades(-1) && fades(1)
}

/** A gentle turn that is no part of a curve: its neighbours hardly turn its way. */
function isKink(turns: number[], i: number, least: number): boolean {
  return Math.abs(turns[i]) > least && [-1, 1].every((side) => around(turns, i + side) / turns[i] < 0.2)
}

/** An airfoil's surface is expected to be curved: three like turns in a row show it, or a long run of any. */
function showsSurface(turns: number[]): boolean {
  const bends = turns.filter((angle) => Math.abs(angle) > COLLINEAR)
  const isLike = (i: number): boolean => bends[i] / bends[i - 1] > 1 / 3 && bends[i] / bends[i - 1] < 3
  return bends.length > 5 || bends.some((_, i) => i >= 2 && isLike(i) && isLike(i - 1))
}

/** Makes corners of all points in each run between corners that does not show a curve. */
function markPolygonalRuns(corners: boolean[], showsCurve: (run: number[]) => boolean): void {
  const start = corners.indexOf(true)
  const runs: number[][] = [[]]
  for (let step = 1; step <= corners.length; step++) {
    const i = (start + step) % corners.length
    if (corners[i]) runs.push([])
    else runs[runs.length - 1].push(i)
  }
  for (const run of runs) if (!showsCurve(run)) for (const i of run) corners[i] = true
}
