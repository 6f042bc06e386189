import type { BoundaryName, GridView } from '@shared/solver-api'
import { BLOCK_SIDES, type BlockSide } from './neutral-map'

/** One patch of a grid, with its nodes in right-handed order: i runs fastest, and i × j points along +z. */
export interface GridPatch {
  /** Counted from zero. */
  obstacle: number
  side: number
  x: Float64Array
  y: Float64Array
  leastJacobian: number
  skew: number
  boundaries: Partial<Record<BlockSide, BoundaryName>>
}

const SIDES_OF_REVERSED_ROWS: BlockSide[] = ['jMax', 'iMax', 'jMin', 'iMin']

/** Readers take a left-handed block or a clockwise cell for one of negative volume. */
export function patchesOf(grids: readonly GridView[]): GridPatch[] {
  return grids.flatMap(({ side, x, y, leastJacobian, skew, boundaries = [] }, obstacle) => {
    const names = new Map(boundaries.map((boundary) => [4 * boundary.patch + boundary.side, boundary.name]))
    return Array.from(skew, (_, patch) => {
      const nodes = [x, y].map((values) => values.subarray(patch * side * side, (patch + 1) * side * side))
      const isKept = isRightHanded(side, nodes[0], nodes[1])
      const [ownX, ownY] = isKept ? nodes : nodes.map((n) => rowsReversed(side, n))
      const sides = isKept ? BLOCK_SIDES : SIDES_OF_REVERSED_ROWS
      return {
        obstacle,
        side,
        x: ownX,
        y: ownY,
        leastJacobian: leastJacobian[patch],
        skew: skew[patch],
        boundaries: Object.fromEntries(sides.map((own, i) => [own, names.get(4 * patch + i)])),
      }
    })
  })
}

/** By the diagonals of the last cell, which has four sides even in a three-sided patch. */
function isRightHanded(side: number, x: Float64Array, y: Float64Array): boolean {
  const c = side * side - 1
  const a = c - side - 1
  const b = c - side
  const d = c - 1
  return (x[c] - x[a]) * (y[d] - y[b]) > (y[c] - y[a]) * (x[d] - x[b])
}

function rowsReversed(side: number, values: Float64Array): Float64Array {
  return values.map((_, node) => values[(side - 1 - Math.floor(node / side)) * side + (node % side)])
}
