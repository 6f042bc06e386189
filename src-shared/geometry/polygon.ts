import { cross, distance, dot, lerp, subtract, type Vec } from './vec'

/** Even-odd rule. */
export function polygonContains(polygon: Vec[], point: Vec): boolean {
  let inside = false
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    if (crossesRay(polygon[j], polygon[i], point)) inside = !inside
  }
  return inside
}

/** Whether the segment from a to b crosses the ray that runs from a point toward +x. */
export function crossesRay(a: Vec, b: Vec, { x, y }: Vec): boolean {
  return a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)
}

/** Positive when counter-clockwise. */
export function signedArea(polygon: Vec[]): number {
  let twice = 0
  for (let i = 2; i < polygon.length; i++) twice += orientation(polygon[0], polygon[i - 1], polygon[i])
  return twice / 2
}

/** Twice the signed area of a triangle. */
export const orientation = (a: Vec, b: Vec, c: Vec): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)

/** How far along the segment from a to b, from 0 to 1, its nearest point to `point` lies. */
export function nearestFraction(a: Vec, b: Vec, point: Vec): number {
  const along = subtract(b, a)
  return Math.min(1, Math.max(0, dot(subtract(point, a), along) / dot(along, along) || 0))
}

export function distanceToSegment(a: Vec, b: Vec, point: Vec): number {
  return distance(point, lerp(a, b, nearestFraction(a, b, point)))
}

/** The least distance between the segments ab and cd, and a point where it is found. */
export function segmentGap(a: Vec, b: Vec, c: Vec, d: Vec): { gap: number; place: Vec } {
  const sideA = orientation(c, d, a)
  const sideB = orientation(c, d, b)
  const parallel = Math.abs(cross(subtract(b, a), subtract(d, c))) <= 1e-13 * distance(a, b) * distance(c, d)
  if (!parallel && sideA * sideB < 0 && orientation(a, b, c) * orientation(a, b, d) < 0) {
    return { gap: 0, place: lerp(a, b, sideA / (sideA - sideB)) }
  }
  const gaps = [
    distanceToSegment(c, d, a),
    distanceToSegment(c, d, b),
    distanceToSegment(a, b, c),
    distanceToSegment(a, b, d),
  ]
  const gap = Math.min(...gaps)
  return { gap, place: [a, b, c, d][gaps.indexOf(gap)] }
}

export interface Circle {
  centre: Vec
  radius: number
}

export function circumcircle(a: Vec, b: Vec, c: Vec): Circle {
  const u = subtract(b, a)
  const v = subtract(c, a)
  const twice = 2 * cross(u, v)
  const x = (v.y * dot(u, u) - u.y * dot(v, v)) / twice
  const y = (u.x * dot(v, v) - v.x * dot(u, u)) / twice
  return { centre: { x: a.x + x, y: a.y + y }, radius: Math.sqrt(x * x + y * y) }
}
