import { degrees, vec, type Vec } from '@shared/geometry/vec'
import type { StructuredGrid } from './structured-grid'

/** As in CellQuality, for each cell. A cell has the number of its first node. */
export interface CellSurvey {
  leastJacobian: Float32Array
  skew: Float32Array
  longestEdge: number
}

/** The node at one of a cell's corners, which are counted counter-clockwise from its first. */
export function cornerNode(rays: number, cell: number, corner: number): number {
  const next = cell % rays === rays - 1 ? cell + 1 - rays : cell + 1
  return (corner & 2 ? next : cell) + ((corner + 1) & 2 ? rays : 0)
}

export const cellCorners = ({ rays, x, y }: StructuredGrid, cell: number): Vec[] =>
  [0, 1, 2, 3].map((corner) => cornerNode(rays, cell, corner)).map((node) => vec(x[node], y[node]))

/** The Jacobian of a cell's bilinear map is least at a corner. */
export function surveyCells({ rays, rings, x, y }: StructuredGrid): CellSurvey {
  const [leastJacobian, skew] = [0, 1].map(() => new Float32Array(rays * (rings - 1)))
  let longest = 0
  for (let cell = 0; cell < skew.length; cell++) {
    let least = Infinity
    let sum = 0
    let leastSine = 1
    for (let corner = 0; corner < 4; corner++) {
      const here = cornerNode(rays, cell, corner)
      const ahead = cornerNode(rays, cell, corner + 1)
      const behind = cornerNode(rays, cell, corner + 3)
      const jacobian = (x[ahead] - x[here]) * (y[behind] - y[here]) - (y[ahead] - y[here]) * (x[behind] - x[here])
      const edge = (x[ahead] - x[here]) ** 2 + (y[ahead] - y[here]) ** 2
      const other = (x[behind] - x[here]) ** 2 + (y[behind] - y[here]) ** 2
      least = Math.min(least, jacobian)
      sum += Math.abs(jacobian)
      leastSine = Math.min(leastSine, jacobian / Math.sqrt(edge * other) || 0)
      longest = Math.max(longest, edge)
    }
    leastJacobian[cell] = (4 * least) / sum || 0
    skew[cell] = 90 - degrees(Math.asin(Math.max(-1, leastSine)))
  }
  return { leastJacobian, skew, longestEdge: Math.sqrt(longest) }
}

/** The worst first. */
export function foldedCellsOf({ leastJacobian }: Pick<CellSurvey, 'leastJacobian'>): number[] {
  const folded: number[] = []
  leastJacobian.forEach((value, cell) => value <= 0 && folded.push(cell))
  return folded.sort((a, b) => leastJacobian[a] - leastJacobian[b])
}
