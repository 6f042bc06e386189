import type { Bounds } from './bounds'
import { lerp, type Vec } from './vec'

/** The part of a polygon inside a box, by Sutherland and Hodgman's method. Separate parts stay joined along the box. */
export function clipPolygon(polygon: readonly Vec[], { left, right, bottom, top }: Bounds): Vec[] {
  const depths: ((point: Vec) => number)[] = [
    ({ x }) => x - left,
    ({ x }) => right - x,
    ({ y }) => y - bottom,
    ({ y }) => top - y,
  ]
  return depths.reduce(insidePart, [...polygon])
}

function insidePart(polygon: Vec[], depthOf: (point: Vec) => number): Vec[] {
  const kept: Vec[] = []
  polygon.forEach((point, i) => {
    const before = polygon[(i + polygon.length - 1) % polygon.length]
    const from = depthOf(before)
    const to = depthOf(point)
    if (from < 0 !== to < 0) kept.push(lerp(before, point, from / (from - to)))
    if (to >= 0) kept.push(point)
  })
  return kept
}
