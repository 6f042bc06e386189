import { norm, subtract, turn, type Vec } from '@shared/geometry/vec'
import { curveBetween, verticesOf, type Lattice, type Rim } from '@workers/grid/lattice/lattice'
import type { Spacing } from '@workers/grid/lattice/spacing'
import type { WallSegment } from '@workers/grid/lattice/wall/segment'
import { regularTarget, relaxLattice } from '@workers/grid/lattice/winslow'
import { refineTriangles, type Refined } from './refine'
import { firstEdge, nextEdge, previousEdge } from './triangulation'

const AREA_WEIGHT = 0.3
/** Two triangles join only if no angle of the result is further than this from a right angle. */
const WORST_SKEW = (58 * Math.PI) / 180
const LEAST_CIRCLE_CELLS = 10

/**
 * Many blocks, for a wall that one ring cannot follow: a graded triangulation whose triangles are joined in pairs.
 * With no circle they fill a clockwise wall. Returns the lattice before and after Winslow smoothing; the first cannot fold, and the second is better.
 */
export function blockLattices(wall: WallSegment[], circle: number | null, spacing: Spacing): Lattice[] {
  const radius = circle ?? 1.1 * wall.reduce((most, { start }) => Math.max(most, norm(start)), 1)
  const count = circle ? Math.max(LEAST_CIRCLE_CELLS, Math.ceil((2 * Math.PI * radius) / spacing.longest)) : 0
  const angles = Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count)
  const refined = refineTriangles({ wall, radius, angles }, spacing)
  const lattice = compacted({ layout: 'blocks', ...refined.rim, inner: refined.inner, cells: pairTriangles(refined) })
  const vertices = verticesOf(lattice)
  const targets = lattice.cells.map((cell) => regularTarget(cell, vertices))
  const relaxed = relaxLattice(lattice, targets, AREA_WEIGHT)
  return relaxed ? [relaxed, lattice] : [lattice]
}

/** Joins neighbouring triangles, the squarest pairs first. Those at a graded corner stay, to form its fan. */
function pairTriangles({ rim, mesh }: Refined): number[][] {
  const { corners, twins, fluid, vertices } = mesh
  const pairs = fluid
    .flatMap((triangle) => [triangle, triangle + 1, triangle + 2])
    .filter((edge) => twins[edge] > edge)
    .map((edge) => {
      const twin = twins[edge]
      const cell = [corners[edge], corners[previousEdge(twin)], corners[nextEdge(edge)], corners[previousEdge(edge)]]
      return { triangles: [firstEdge(edge), firstEdge(twin)], cell, skew: skewOf(rim, vertices, cell) }
    })
    .filter(({ cell, skew }) => skew < WORST_SKEW && !cell.some((vertex) => rim.wall[vertex]?.joint?.graded))
    .sort((a, b) => a.skew - b.skew)

  const single = new Set(fluid)
  const cells: number[][] = []
  for (const { triangles, cell } of pairs) {
    if (!triangles.every((triangle) => single.has(triangle))) continue
    triangles.forEach((triangle) => single.delete(triangle))
    cells.push(cell)
  }
  return [...cells, ...[...single].map((triangle) => [...corners.subarray(triangle, triangle + 3)])]
}

function skewOf(rim: Rim, vertices: Vec[], cell: number[]): number {
  const leaving = (from: number, to: number): Vec =>
    curveBetween(rim, from, to)?.tangent(0) ?? subtract(vertices[to], vertices[from])
  const angles = cell.map((vertex, i) => turn(leaving(vertex, cell[(i + 1) % 4]), leaving(vertex, cell[(i + 3) % 4])))
  return Math.max(...angles.map((angle) => Math.abs(angle - Math.PI / 2)))
}

/** Drops inner vertices that no cell uses: those that the wall passed over as its segments were split. */
function compacted(lattice: Lattice): Lattice {
  const firstInner = lattice.wall.length + lattice.angles.length
  const used = [...new Set(lattice.cells.flat())].filter((vertex) => vertex >= firstInner).sort((a, b) => a - b)
  const renumbered = new Map(used.map((vertex, i) => [vertex, firstInner + i]))
  return {
    ...lattice,
    inner: used.map((vertex) => lattice.inner[vertex - firstInner]),
    cells: lattice.cells.map((cell) => cell.map((vertex) => renumbered.get(vertex) ?? vertex)),
  }
}
