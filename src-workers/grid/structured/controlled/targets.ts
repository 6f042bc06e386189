import { distance } from '@shared/geometry/vec'
import { blurOver, blurRow, blurTable } from './blur'
import type { Domain } from './domain'
import type { Level } from './levels'
import { cellsInRow, lengthsOf, type EdgeLengths, type Mesh } from './mesh'

// These were chosen on six airfoils, a star and a channel, for the least area jump at an airfoil's mean skew of under 2°.
/** How far along a ring the turn and the width spread, per distance from the wall. More would shear a C-grid's wake. */
const SPREAD_IN_O = { turn: 1, width: 1 }
const SPREAD_IN_C = { turn: 0.45, width: 0.15 }
/** Widths also spread over this many cells squared with each ring. */
const SPREAD_IN_CELLS = 0.7
/** Above a hollow a cell is asked to narrow by at most this share with each ring. */
const GREATEST_NARROWING = 0.03
const LONGEST_BISECTOR = 1.5
/** The share of the way, in logarithms, that the lengths are adapted; it builds up over the first few rings. */
const ADAPTED_SHARE = 0.75
const UNADAPTED_RINGS = 3
/** The mesh's own lengths are blurred over this many columns and rings of the finest level. */
const BLURRED_COLUMNS = 8
const BLURRED_RINGS = 3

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
  const spread = isClosed ? SPREAD_IN_O : SPREAD_IN_C
  const rows = [wall]
  for (let j = 1; j < distances.length; j++) {
    const below = rows[j - 1]
    const step = distances[j] - distances[j - 1]
    const reach = Math.sqrt(step * distances[j])
    const curvatures = turns.map((turn, i) => turn / below[i])
    blurOver(curvatures, below, isClosed, spread.turn * reach)
    curvatures.forEach((curvature, i) => (turns[i] = curvature * below[i]))
    const logs = below.map(
      (width, i) => Math.log(width) + Math.log1p(Math.max(-GREATEST_NARROWING, step * curvatures[i])),
    )
    blurOver(logs, below, isClosed, spread.width * reach)
    blurRow(logs, isClosed, () => SPREAD_IN_CELLS)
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
  angles.forEach((angle, i) => (heights[i] *= Math.min(LONGEST_BISECTOR, 1 / Math.sin(angle / 2))))
  return { widths, heights }
}

/**
 * The nominal lengths, moved most of the way to a blurred copy of the mesh's own. The functional then resists a sudden
 * change of size in full, but a gradual one only weakly, which leaves it free to make the lines cross at right angles.
 */
export function adaptedLengths(mesh: Mesh, level: Level, nominal: EdgeLengths): EdgeLengths {
  const own = lengthsOf(mesh)
  const adapt = (lengths: Float64Array, actual: Float64Array, width: number): Float64Array => {
    const logs = lengths.map((length, at) => Math.log(actual[at] / length))
    blurTable(logs, width, mesh.isClosed, BLURRED_COLUMNS / level.coarseness, BLURRED_RINGS / level.rings[1])
    const shares = level.rings.map((ring) => -ADAPTED_SHARE * Math.expm1(-ring / UNADAPTED_RINGS))
    return lengths.map((length, at) => length * Math.exp(shares[Math.floor(at / width)] * logs[at]))
  }
  return {
    widths: adapt(nominal.widths, own.widths, cellsInRow(mesh)),
    heights: adapt(nominal.heights, own.heights, mesh.columns),
  }
}
