import { add, distance, lerp, rotate, angleOf, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import type { Domain } from './domain'
import type { FarBoundary } from './far-boundary'
import { crossingEdges, fluidAngleAt, geometricSteps } from './inner-boundary'
import { cellsInRow, emptyMesh, nodeAt, setNode, type EdgeLengths, type Mesh } from './mesh'
import { intervalOf } from './wall-curve'

/** The first ring's height over the least spacing of the wall, and the growth from ring to ring: about 48 rings round an airfoil. */
const FIRST_RING = 0.7
const RING_GROWTH = 1.2
/** No level has fewer cells along the wall. */
const COARSEST = 28
const FEWEST_RINGS = 16

/** One resolution of the smooth grid, which has no boundary layer: its first cells are about as high as they are wide. */
export interface Level {
  /** Which of the domain's columns it has, rising. */
  columns: number[]
  /** Which of the finest level's rings it has. */
  rings: number[]
  /** The nominal distance of each of them from the wall. */
  distances: number[]
  /** The angle that the fluid fills at each node of row 0. */
  angles: number[]
  /** How many times fewer columns it has than the finest level. */
  coarseness: number
}

/** Coarsest first. Each has about every second column of the next; the two below the finest also halve its rings. */
export function planLevels(domain: Domain): Level[] {
  const { inner, span, settings } = domain
  const widths = inner
    .slice(1)
    .map((node, i) => distance(node, inner[i]))
    .sort((a, b) => a - b)
  // A few very short edges, as on a thin base, do not set the scale.
  const first = FIRST_RING * Math.max(widths[0], widths[widths.length >> 4] / 4)
  const needed = Math.log1p((span * (RING_GROWTH - 1)) / first) / Math.log(RING_GROWTH)
  const count = Math.max(FEWEST_RINGS, 4 * Math.round(needed / 4))
  const distances = geometricSteps(first, span, count)

  const levels: Level[] = []
  for (let columns = inner.map((_, i) => i); ;) {
    const stride = Math.min(4, 2 ** levels.length)
    const rings = Array.from({ length: count / stride + 1 }, (_, j) => j * stride)
    levels.unshift({
      columns,
      rings,
      distances: rings.map((j) => distances[j]),
      angles: anglesOf(domain, columns),
      coarseness: inner.length / columns.length,
    })
    const coarser = coarsen(domain, columns)
    const onWall = coarser.filter((i) => i >= settings.wake && i < settings.wake + settings.around)
    if (onWall.length < COARSEST || coarser.length > 0.8 * columns.length) return levels
    columns = coarser
  }
}

function anglesOf({ inner, isClosed }: Domain, columns: number[]): number[] {
  const count = columns.length
  return columns.map((column, i) =>
    !isClosed && (i === 0 || i === count - 1)
      ? Math.PI
      : fluidAngleAt(inner[columns[(i + count - 1) % count]], inner[column], inner[columns[(i + 1) % count]]),
  )
}

/** Drops every second column, but no corner, and none without which the wall's edges would cross. */
function coarsen(domain: Domain, columns: number[]): number[] {
  const { inner, corners, symmetry, isClosed } = domain
  const { wake, around } = domain.settings
  // Column i faces column end − i in a symmetric domain.
  const end = isClosed && symmetry?.startsOnAxis === false ? around - 1 : around + 2 * wake
  const kept = new Set<number>()
  const keep = (column: number): unknown => (symmetry ? kept.add(end - column) : kept).add(column)
  for (const column of [0, wake, end - wake, end, end >> 1, ...corners]) keep(column)
  columns.forEach((column, i) => {
    if (!(symmetry && 2 * column > end) && !kept.has(columns[i - 1])) keep(column)
  })
  for (;;) {
    const coarse = columns.filter((column) => kept.has(column))
    const wall = coarse.filter((column) => column >= wake && column < wake + around)
    const size = kept.size
    for (const edge of crossingEdges(wall.map((column) => inner[column]))) {
      columns.filter((column) => column > wall[edge] && column < (wall[edge + 1] ?? wake + around)).forEach(keep)
    }
    if (kept.size === size) return coarse
  }
}

/** Straight lines from row 0 to the far field, where they are spaced in proportion to the `nominal` widths. They may cross. */
export function straightRays(domain: Domain, level: Level, far: FarBoundary, nominal: EdgeLengths): Mesh {
  const { columns, distances } = level
  const mesh = emptyMesh(columns.length, distances.length, domain.isClosed)
  const outerWidths = nominal.widths.subarray(-cellsInRow(mesh))
  const total = outerWidths.reduce((sum, width) => sum + width)
  let covered = 0
  const ends = columns.map((_, i) => far.pointAt((covered += i > 0 ? outerWidths[i - 1] : 0) / total))
  // The turn of a circle that makes the rays shortest, in the mean square.
  const pull = ends.reduce((sum, end, i) => add(sum, rotate(domain.inner[columns[i]], -angleOf(end))), vec(0, 0))
  columns.forEach((column, i) => {
    const end = domain.isClosed ? rotate(ends[i], angleOf(pull)) : ends[i]
    distances.forEach((along, j) => setNode(mesh, i, j, lerp(domain.inner[column], end, along / domain.span)))
  })
  far.project(mesh)
  return mesh
}

/** Where each of a finer level's columns lies among a coarser level's: the one before it, and the share of the way on. */
function placesAmong(domain: Domain, coarse: Level, fine: Level): { before: number; after: number; share: number }[] {
  const { inner, isClosed } = domain
  const ends = isClosed ? [...coarse.columns, inner.length] : coarse.columns
  return fine.columns.map((column) => {
    const before = intervalOf(ends, column)
    const after = (before + 1) % coarse.columns.length
    const behind = distance(inner[column], inner[coarse.columns[before]])
    return { before, after, share: behind / (behind + distance(inner[column], inner[coarse.columns[after]])) }
  })
}

/** The finer level's mesh by linear interpolation. New columns bulge with the wall, less and less away from it. */
export function refineMesh(domain: Domain, mesh: Mesh, coarse: Level, fine: Level, far: FarBoundary): Mesh {
  const refined = emptyMesh(fine.columns.length, fine.rings.length, domain.isClosed)
  placesAmong(domain, coarse, fine).forEach(({ before, after, share }, i) => {
    const onRing = (j: number): Vec => lerp(nodeAt(mesh, before, j), nodeAt(mesh, after, j), share)
    const wall = domain.inner[fine.columns[i]]
    const bulge = subtract(wall, onRing(0))
    const width = distance(nodeAt(mesh, before, 0), nodeAt(mesh, after, 0))
    fine.distances.forEach((along, j) => {
      const below = intervalOf(coarse.distances, along)
      const rise = (along - coarse.distances[below]) / (coarse.distances[below + 1] - coarse.distances[below])
      const node = add(lerp(onRing(below), onRing(below + 1), rise), scale(bulge, Math.exp(-along / width)))
      setNode(refined, i, j, j === 0 ? wall : node)
    })
  })
  far.project(refined)
  return refined
}
