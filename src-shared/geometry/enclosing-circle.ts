import { refineChords, type Chord } from './chord'
import type { Outline } from './outline'
import { circumcircle, type Circle } from './polygon'
import { distance, lerp, type Vec } from './vec'

const FLATNESS = 1e-4

/** The smallest circle around an outline, widened by a few parts in 10,000 so that it surely holds the curve. */
export function enclosingCircle(outline: Outline): Circle {
  const margin = 2 * FLATNESS * outline.size
  let { chords } = outline
  for (;;) {
    const { centre, radius } = smallestCircle(chords.map(({ start }) => start))
    // Only the chords that may bulge out of the circle are halved.
    const isHeld = ({ start, end, sag }: Chord): boolean =>
      !(sag > margin) || Math.max(distance(start, centre), distance(end, centre)) + sag <= radius + margin
    const finer = refineChords(chords, isHeld)
    if (finer.length === chords.length) return { centre, radius: radius + margin }
    chords = finer
  }
}

/** Welzl's incremental method, which takes linear time when the points come in no particular order. */
function smallestCircle(polygon: Vec[]): Circle {
  const rank = (i: number): number => (i * 0.6180339887498949) % 1
  const points = polygon
    .map((_, i) => i)
    .sort((i, j) => rank(i) - rank(j))
    .map((i) => polygon[i])
  let circle: Circle = { centre: points[0], radius: 0 }
  const escapes = (point: Vec): boolean => distance(point, circle.centre) > circle.radius * (1 + 1e-9)
  points.forEach((a, i) => {
    if (!escapes(a)) return
    circle = { centre: a, radius: 0 }
    for (let j = 0; j < i; j++) {
      const b = points[j]
      if (!escapes(b)) continue
      circle = { centre: lerp(a, b, 0.5), radius: distance(a, b) / 2 }
      for (let k = 0; k < j; k++) if (escapes(points[k])) circle = circumcircle(a, b, points[k])
    }
  })
  return circle
}
