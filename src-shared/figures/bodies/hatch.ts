import type { Bounds } from '@shared/geometry/bounds'
import { radians, rotate, vec, type Vec } from '@shared/geometry/vec'

/** Parallel lines, as on an engineer's section. Lengths are in spacings. */
export interface Hatch {
  /** In degrees, counter-clockwise as seen. Two make a cross-hatch. */
  angles: number[]
  /** A dash, and the length of which it is a part. Each row is staggered. */
  dash?: [length: number, period: number]
}

/** The strokes of a hatch inside some loops, in a picture whose y runs down. Only those near `window` are made. */
export function hatchStrokes(loops: Vec[][], { angles, dash }: Hatch, spacing: number, window: Bounds): Vec[][] {
  const corners = [window.left, window.right].flatMap((x) => [vec(x, window.bottom), vec(x, window.top)])
  return angles.flatMap((angle) => {
    const level = (point: Vec): Vec => rotate(vec(point.x / spacing, point.y / spacing), radians(angle))
    const [xs, ys] = (['x', 'y'] as const).map((axis) => corners.map((corner) => level(corner)[axis]))
    const rows = crossings(
      loops.map((loop) => loop.map(level)),
      Math.min(...ys),
      Math.max(...ys),
    )
    return [...rows].flatMap(([row, places]) =>
      spansOf(places, Math.min(...xs), Math.max(...xs))
        .flatMap((span) => (dash ? dashed(span, dash, row) : [span]))
        .map((span) => span.map((x) => rotate(vec(x * spacing, row * spacing), -radians(angle)))),
    )
  })
}

/** For each whole y between two heights, where the loops cross it. */
function crossings(loops: Vec[][], lowest: number, highest: number): Map<number, number[]> {
  const rows = new Map<number, number[]>()
  for (const loop of loops) {
    loop.forEach((a, i) => {
      const b = loop[(i + 1) % loop.length]
      const end = Math.min(highest, Math.max(a.y, b.y))
      for (let row = Math.ceil(Math.max(lowest, Math.min(a.y, b.y))); row < end; row++) {
        const places = rows.get(row) ?? []
        places.push(a.x + ((row - a.y) / (b.y - a.y)) * (b.x - a.x))
        rows.set(row, places)
      }
    })
  }
  return rows
}

function spansOf(places: number[], least: number, most: number): number[][] {
  const sorted = places.toSorted((a, b) => a - b)
  return sorted
    .flatMap((x, i) => (i % 2 ? [[Math.max(least, sorted[i - 1]), Math.min(most, x)]] : []))
    .filter(([from, to]) => to > from)
}

function dashed([from, to]: number[], [length, period]: [number, number], row: number): number[][] {
  const stagger = ((row & 1) * period) / 2
  const dashes: number[][] = []
  for (let x = stagger + period * Math.floor((from - stagger) / period); x < to; x += period) {
    if (x + length > from) dashes.push([Math.max(from, x), Math.min(to, x + length)])
  }
  return dashes
}
