import type { GridBlock, GridView } from '@shared/solver-api'
import { patchesOf, type GridPatch } from './grid-patches'

/** A logical rectangle of nodes in right-handed order, with i running fastest. */
export interface FileBlock {
  /** Counted from zero. */
  obstacle: number
  ni: number
  nj: number
  x: Float64Array
  y: Float64Array
  /** Set if all the nodes at i = 0 lie on one point. */
  hasTip: boolean
  boundaries: GridPatch['boundaries']
  qualityAt(i: number, j: number): { leastJacobian: number; skew: number }
}

/** Each patch is a block, and so is the whole of a central grid, whose tiles overlap. */
export function fileBlocksOf(grids: readonly GridView[]): FileBlock[] {
  return grids.flatMap((grid, obstacle) =>
    (grid.block ? [unrolled(grid.block)] : patchesOf([grid]).map(fromPatch)).map((block) => ({ ...block, obstacle })),
  )
}

/** i counts rings outward and j rays counter-clockwise. The first ray is repeated to close the grid. */
function unrolled({ rays, rings, x, y, leastJacobian, skew }: GridBlock): Omit<FileBlock, 'obstacle'> {
  const reordered = (values: Float64Array): Float64Array =>
    Float64Array.from(
      { length: rings * (rays + 1) },
      (_, n) => values[(n % rings) * rays + (Math.floor(n / rings) % rays)],
    )
  return {
    ni: rings,
    nj: rays + 1,
    x: reordered(x),
    y: reordered(y),
    hasTip: false,
    boundaries: { iMin: 'wall', iMax: 'farfield' },
    qualityAt: (i, j) => ({ leastJacobian: leastJacobian[i * rays + j], skew: skew[i * rays + j] }),
  }
}

function fromPatch(patch: GridPatch): Omit<FileBlock, 'obstacle'> {
  const { side, x, y, boundaries } = patch
  const span = (a: number, b: number): number => Math.hypot(x[a] - x[b], y[a] - y[b])
  const hasTip = span(0, side * (side - 1)) <= 1e-9 * span(side - 1, side * side - 1)
  return { ni: side, nj: side, x, y, hasTip, boundaries, qualityAt: () => patch }
}
