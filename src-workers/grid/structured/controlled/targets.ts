import { distance } from '@shared/geometry/vec'
import { blurOver, blurRow, blurTable } from './blur'
import type { Domain } from './domain'
import type { Level } from './levels'
import { cellsInRow, edgeLength, type Mesh } from './mesh'
import { T } from './tune'

/** The lengths wanted of a mesh's edges. */
export interface EdgeLengths {
  /** Of the edge from node (i, j) to (i + 1, j), at j·cellsInRow + i. */
  widths: Float64Array
  /** Of the edge from node (i, j) to (i, j + 1), at j·columns + i. */
  heights: Float64Array
}

/**
 * The widths that the finest level's cells would have if its rings were offsets of the wall. A cell widens by the angle
 * through which the wall turns beneath it, and both the angle and the width spread along the ring as it moves outward.
 */
export function offsetWidths({ inner, isClosed }: Domain, { distances, angles }: Level): Float64Array[] {
  const count = cellsInRow({ columns: inner.length, isClosed })
  const next = (i: number): number => (i + 1) % inner.length
  const wall = Float64Array.from({ length: count }, (_, i) => distance(inner[i], inner[next(i)]))
  const turns = wall.map((_, i) => (angles[i] + angles[next(i)]) / 2 - Math.PI)
  const sum = (values: Float64Array): number => values.reduce((total, value) => total + value)
  const rows = [wall]
  for (let j = 1; j < distances.length; j++) {
    const below = rows[j - 1]
    const step = distances[j] - distances[j - 1]
    const reach = Math.sqrt(step * distances[j])
    const curvatures = turns.map((turn, i) => turn / below[i])
    blurOver(curvatures, below, isClosed, (isClosed ? T.turnBlur : T.turnBlurC) * reach)
    curvatures.forEach((curvature, i) => (turns[i] = curvature * below[i]))
    const logs = below.map((width, i) => Math.log(width) + Math.log1p(Math.max(-T.shrink, step * curvatures[i])))
    blurOver(logs, below, isClosed, (isClosed ? T.widthBlur : T.widthBlurC) * reach)
    blurRow(logs, isClosed, () => T.indexBlur * Math.min(1, distances[j] / T.indexFrom))
    const widths = logs.map(Math.exp)
    const factor = (sum(wall) + (isClosed ? 2 : 1) * Math.PI * distances[j]) / sum(widths)
    rows.push(widths.map((width) => factor * width))
  }
  return rows
}

/** A level's nominal lengths, from the finest level's `offsets`. */
export function nominalLengths({ inner, isClosed }: Domain, level: Level, offsets: Float64Array[]): EdgeLengths {
  const { columns, rings, distances, angles } = level
  const count = cellsInRow({ columns: columns.length, isClosed })
  const widths = new Float64Array(count * rings.length)
  const heights = new Float64Array(columns.length * (rings.length - 1))
  for (let i = 0; i < count; i++) {
    const end = columns[i + 1] ?? inner.length
    widths[i] = distance(inner[columns[i]], inner[end % inner.length])
    for (let j = 1; j < rings.length; j++) {
      for (let fine = columns[i]; fine < end; fine++) widths[j * count + i] += offsets[rings[j]][fine]
    }
  }
  for (let j = 0; j + 1 < rings.length; j++) {
    heights.fill(distances[j + 1] - distances[j], j * columns.length, (j + 1) * columns.length)
  }
  // A line that bisects a corner must be longer to reach the same height above the walls beside it.
  angles.forEach((angle, i) => (heights[i] *= Math.min(T.mitre, 1 / Math.sin(angle / 2))))
  return { widths, heights }
}

/**
 * The nominal lengths, moved most of the way to a blurred copy of the mesh's own. The functional then resists a sudden
 * change of size in full, but a gradual one only weakly, which leaves it free to make the lines cross at right angles.
 */
export function adaptedLengths(mesh: Mesh, level: Level, nominal: EdgeLengths, refinement: number): EdgeLengths {
  const { columns, isClosed } = mesh
  const count = cellsInRow(mesh)
  const ringStride = level.rings[1]
  const adapt = (lengths: Float64Array, width: number, own: (i: number, j: number) => number): Float64Array => {
    const logs = lengths.map((length, at) => Math.log(own(at % width, Math.floor(at / width)) / length))
    blurTable(logs, width, isClosed, T.along / refinement, T.across / ringStride)
    return lengths.map((length, at) => {
      const freedom = -Math.expm1(-level.rings[Math.floor(at / width)] / T.free)
      return length * Math.exp(T.mu * freedom * logs[at])
    })
  }
  return {
    widths: adapt(nominal.widths, count, (i, j) =>
      edgeLength(mesh, j * columns + i, j * columns + ((i + 1) % columns)),
    ),
    heights: adapt(nominal.heights, columns, (i, j) => edgeLength(mesh, j * columns + i, (j + 1) * columns + i)),
  }
}
