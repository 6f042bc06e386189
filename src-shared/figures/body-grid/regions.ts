import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import { vec, type Vec } from '@shared/geometry/vec'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { cellNodes } from '@shared/grid/cell-measures'
import { boundaryPaths } from '@shared/grid/mesh'

const pointsOf = ({ x, y }: BodyFittedGrid, nodes: number[]): Vec[] => nodes.map((node) => vec(x[node], y[node]))

/** The body as the grid has it. The exact outline bulges from this, often by more than the first cell's height. */
export const wallPolygon = (grid: BodyFittedGrid): Vec[] => pointsOf(grid, boundaryPaths(grid).wall)

export const cellPolygon = (grid: BodyFittedGrid, cell: number): Vec[] => pointsOf(grid, cellNodes(grid, cell))

export const gridBounds = (grid: BodyFittedGrid): Bounds => boundsOf(pointsOf(grid, boundaryPaths(grid).farfield))

/** The cell that holds a point, if any does. */
export function cellAt({ columns, x, y }: BodyFittedGrid, { x: px, y: py }: Vec): number | null {
  /** Whether the edge crosses the ray from the point toward +x. */
  const crosses = (a: number, b: number): number =>
    Number(y[a] > py !== y[b] > py && px - x[a] < ((py - y[a]) / (y[b] - y[a])) * (x[b] - x[a]))
  for (let inner = 0, j = 0; inner < x.length - columns; inner++, j++) {
    for (const end = inner + columns - 1; inner < end; inner++) {
      const outer = inner + columns
      const crossings =
        crosses(inner, inner + 1) + crosses(inner + 1, outer + 1) + crosses(outer, outer + 1) + crosses(inner, outer)
      if (crossings % 2 === 1) return inner - j
    }
  }
  return null
}
