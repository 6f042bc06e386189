import type { GridTopology, ResolvedGridSettings } from './settings'

/**
 * One structured block round a body, as plain data. It is made by
 *
 *     generateBodyFittedGrid(outline: Outline, settings?: GridSettings): BodyFittedGrid
 *     bodyFittedGridLevels(outline: Outline, settings?: GridSettings): Generator<BodyFittedGrid | null, BodyFittedGrid>
 *
 * of `@workers/grid/structured/controlled/generate`, from an outline in scene coordinates. Both throw an `InputError`
 * for an impossible request. The second yields each coarser grid when it is ready and null after each step of the work,
 * so that its caller can show progress or stop.
 *
 * Node (i, j) is number j·columns + i. i runs clockwise round the body and j from the wall outward, so (i, j) is
 * right-handed: the cell (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1) runs counter-clockwise.
 *
 * O-grid: i starts at the trailing edge, or else at the wall's node farthest toward +x. The last column repeats the first
 * exactly; that is the seam. Row 0 is the wall and the last row the far field.
 *
 * C-grid: row 0 starts at the outflow, runs along the cut's lower side to the trailing edge (i = wake), round the wall to
 * the trailing edge again (i = wake + around), and back along the cut's upper side. Nodes (i, 0) and (columns − 1 − i, 0)
 * are equal exactly for i ≤ wake. The last row and the first and last columns are the far field. At a blunt trailing edge
 * the cut leaves the middle of the base.
 */
export interface BodyFittedGrid {
  topology: GridTopology
  /** Cells along the wall. */
  around: number
  /** Cells from the wall to the far field. */
  outward: number
  /** Cells along each side of the cut; 0 for an O-grid. */
  wake: number
  /** Nodes in a row: around + 2·wake + 1. */
  columns: number
  /** Nodes in a column: outward + 1. */
  rows: number
  /** In metres, in the scene's coordinates. */
  x: Float64Array
  y: Float64Array
  /** The columns whose node in row 0 is a corner of the outline, rising. */
  corners: number[]
  /** What was asked for, with the defaults filled in. A coarse level has lower counts than these. */
  settings: ResolvedGridSettings
  /** Whether a plain generator's iteration converged. Its grid may be folded either way. */
  converged?: boolean
  warnings: string[]
}
