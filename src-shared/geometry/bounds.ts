import { vec, type Vec } from './vec'

export interface Bounds {
  left: number
  right: number
  bottom: number
  top: number
}

export function boundsOf(points: Iterable<Vec>, margin = 0): Bounds {
  let left = Infinity
  let right = -Infinity
  let bottom = Infinity
  let top = -Infinity
  for (const { x, y } of points) {
    if (x < left) left = x
    if (x > right) right = x
    if (y < bottom) bottom = y
    if (y > top) top = y
  }
  return { left: left - margin, right: right + margin, bottom: bottom - margin, top: top + margin }
}

/** Counter-clockwise from the lower left. */
export const cornersOf = ({ left, right, bottom, top }: Bounds): Vec[] => [
  vec(left, bottom),
  vec(right, bottom),
  vec(right, top),
  vec(left, top),
]

export const centreOf = (box: Bounds): Vec => vec((box.left + box.right) / 2, (box.bottom + box.top) / 2)
export const diagonalOf = (box: Bounds): number => Math.hypot(box.right - box.left, box.top - box.bottom)

/** By a share of its diagonal on every side. */
export function widened(box: Bounds, share: number): Bounds {
  return padded(box, share * diagonalOf(box))
}

export function padded(box: Bounds, margin: number): Bounds {
  return { left: box.left - margin, right: box.right + margin, bottom: box.bottom - margin, top: box.top + margin }
}

export function boundsContain(box: Bounds, { x, y }: Vec): boolean {
  return x >= box.left && x <= box.right && y >= box.bottom && y <= box.top
}

export function boundsMeet(a: Bounds, b: Bounds, margin = 0): boolean {
  return (
    a.left <= b.right + margin && b.left <= a.right + margin && a.bottom <= b.top + margin && b.bottom <= a.top + margin
  )
}

export function unionOf(a: Bounds, b: Bounds): Bounds {
  return {
    left: Math.min(a.left, b.left),
    right: Math.max(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
    top: Math.max(a.top, b.top),
  }
}

/** Visits each pair of boxes that meet, lower index first, by sweeping across x. Stops when `visit` returns true. */
export function forMeetingPairs(boxes: Bounds[], visit: (i: number, j: number) => unknown): void {
  const order = boxes.map((_, i) => i).sort((i, j) => boxes[i].left - boxes[j].left)
  for (let a = 0; a < order.length; a++) {
    const first = boxes[order[a]]
    for (let b = a + 1; b < order.length && boxes[order[b]].left <= first.right; b++) {
      const second = boxes[order[b]]
      if (second.bottom > first.top || second.top < first.bottom) continue
      if (visit(Math.min(order[a], order[b]), Math.max(order[a], order[b]))) return
    }
  }
}

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value))

/** The part of a box that lies in another. If none does, it is flat, on the nearest side. */
export const clipped = (box: Bounds, to: Bounds): Bounds => ({
  left: clamp(box.left, to.left, to.right),
  right: clamp(box.right, to.left, to.right),
  bottom: clamp(box.bottom, to.bottom, to.top),
  top: clamp(box.top, to.bottom, to.top),
})
