import type { BodyFittedGrid } from './body-fitted-grid'
import { cellCount, cellNodes } from './cell-measures'

export const MESH_BOUNDARIES = ['wall', 'farfield'] as const
export type MeshBoundary = (typeof MESH_BOUNDARIES)[number]

/** A grid as unstructured solvers take it: each node of a seam or a cut stands once. Nodes are counted from zero. */
export interface QuadMesh {
  x: Float64Array
  y: Float64Array
  /** Four nodes for each cell, counter-clockwise. The cells keep the grid's numbers. */
  quads: Int32Array
  /** Two nodes for each edge, with the fluid on its left. The edges follow one another round the boundary. */
  boundaries: Record<MeshBoundary, Int32Array>
}

export function mergedMesh(grid: BodyFittedGrid): QuadMesh {
  const numbers = new Int32Array(grid.x.length)
  const kept: number[] = []
  for (let node = 0; node < numbers.length; node++) {
    const original = originalOf(grid, node)
    numbers[node] = original === node ? kept.push(node) - 1 : numbers[original]
  }
  const quads = new Int32Array(4 * cellCount(grid))
  const offsets = cellNodes(grid, 0)
  for (let slot = 0; slot < quads.length; slot++) {
    const cell = slot >> 2
    quads[slot] = numbers[cell + Math.floor(cell / (grid.columns - 1)) + offsets[slot & 3]]
  }
  const edgesAlong = (path: number[]): Int32Array =>
    Int32Array.from({ length: 2 * (path.length - 1) }, (_, slot) => numbers[path[(slot + 1) >> 1]])
  const { wall, farfield } = boundaryPaths(grid)
  return {
    x: Float64Array.from(kept, (node) => grid.x[node]),
    y: Float64Array.from(kept, (node) => grid.y[node]),
    quads,
    boundaries: { wall: edgesAlong(wall), farfield: edgesAlong(farfield) },
  }
}

/** The count of nodes once the seam or the cut is merged. */
export const distinctNodes = ({ topology, columns, rows, wake }: BodyFittedGrid): number =>
  columns * rows - (topology === 'o' ? rows : wake + 1)

/** The grid's nodes round each boundary, with the fluid on the left. Each path ends at the place where it began. */
export function boundaryPaths({
  topology,
  columns,
  rows,
  around,
  wake,
}: BodyFittedGrid): Record<MeshBoundary, number[]> {
  const run = (first: number, step: number, length: number): number[] =>
    Array.from({ length }, (_, n) => first + n * step)
  const outermost = run(columns * rows - 1, -1, columns)
  const outflow = topology === 'o' ? 0 : rows - 1
  return {
    wall: run(wake, 1, around + 1),
    farfield: [...run(columns - 1, columns, outflow), ...outermost, ...run((rows - 2) * columns, -columns, outflow)],
  }
}

/** The earlier node that this one repeats, or itself. */
function originalOf({ topology, columns, wake }: BodyFittedGrid, node: number): number {
  if (topology === 'o') return node % columns === columns - 1 ? node - (columns - 1) : node
  return node < columns && columns - 1 - node <= wake ? columns - 1 - node : node
}
