import { boundsOf } from '../../geometry/bounds'
import { distance, radians, subtract, turn, type Vec } from '../../geometry/vec'
import { isAirfoil, trailingEdge } from './airfoil'

/** Degrees. A regular polygon of up to ten sides keeps its corners. */
export const DEFAULT_CORNER_ANGLE = 35
const COLLINEAR = 1e-6

/** The signed angle through which a closed polygon turns at each point. */
export function turnsOf(points: Vec[]): number[] {
  return points.map((point, i) => turn(subtract(point, around(points, i - 1)), subtract(around(points, i + 1), point)))
}

export const around = <T>(items: T[], i: number): T => items[((i % items.length) + items.length) % items.length]

/** Which points of a loop are corners. A `cornerAngle` that the user chose has no exceptions. */
export function findCorners(points: Vec[], cornerAngle?: number): boolean[] {
  const turns = turnsOf(points)
  const airfoil = isAirfoil(points)
  const limit = radians(cornerAngle ?? DEFAULT_CORNER_ANGLE) + COLLINEAR
  const nose = new Set(airfoil ? roundNose(points, turns) : [])
  const corners = turns.map((angle, i) => {
    if (Math.abs(angle) > limit) return cornerAngle !== undefined || !(nose.has(i) || isRoundTip(turns, i))
    return !nose.has(i) && isKink(turns, i, radians(airfoil ? 10 : 5))
  })
  if (airfoil) for (const i of trailingEdge(points)) corners[i] = true
  markShortRuns(corners, turns)
  if (!airfoil) markStraightSides(corners, points, turns)
  return corners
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

/** It takes three like turns in a row to show a curve, or a long run of any. */
function showsCurve(turns: number[]): boolean {
  const bends = turns.filter((angle) => Math.abs(angle) > COLLINEAR)
  const isLike = (i: number): boolean => bends[i] / bends[i - 1] > 1 / 3 && bends[i] / bends[i - 1] < 3
  return bends.length > 5 || bends.some((_, i) => i >= 2 && isLike(i) && isLike(i - 1))
}

function markShortRuns(corners: boolean[], turns: number[]): void {
  const start = corners.indexOf(true)
  let run: number[] = []
  for (let step = 1; start >= 0 && step <= corners.length; step++) {
    const i = (start + step) % corners.length
    if (!corners[i]) {
      run.push(i)
      continue
    }
    if (!showsCurve(run.map((j) => turns[j]))) for (const j of run) corners[j] = true
    run = []
  }
}

/**
 * A side is straight if it is much longer than the next one and the curvature drops where they meet. Had a curve merely
 * been sampled more sparsely, it would turn the more for the longer side.
 */
function markStraightSides(corners: boolean[], points: Vec[], turns: number[]): void {
  const sharp = [...corners]
  const vertices = turns.flatMap((angle, i) => (Math.abs(angle) > COLLINEAR ? [i] : []))
  const length = (a: number, b: number): number => distance(points[around(vertices, a)], points[around(vertices, b)])
  const bend = (v: number): number => Math.abs(turns[around(vertices, v)])
  const curvature = (v: number): number => bend(v) / (length(v - 1, v) + length(v, v + 1))
  const isSharp = (v: number): boolean => sharp[around(vertices, v)]
  /** How many times longer than the next side this one is, if a curve ends here; `out` points away from it. */
  const abruptness = (v: number, out: number): number => {
    const ratio = length(v - out, v) / length(v, v + out)
    if (isSharp(v)) return 0
    if (isSharp(v + out)) return ratio > 4 ? ratio : 0
    // Rounded digits make turns of a degree or so by themselves.
    const isClear = ratio > 8 || bend(v + out) > radians(2)
    return isClear && curvature(v) < 0.5 * curvature(v + out) ? ratio : 0
  }
  vertices.forEach((from, v) => {
    const [behind, ahead] = [abruptness(v, -1), abruptness(v + 1, 1)]
    const isBounded = (behind > 1.5 || isSharp(v)) && (ahead > 1.5 || isSharp(v + 1))
    if (!isBounded && Math.max(behind, ahead) <= 4) return
    const to = around(vertices, v + 1)
    for (let i = from; i !== to; i = (i + 1) % points.length) corners[i] = true
    corners[to] = true
  })
}
