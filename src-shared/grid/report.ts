import type { BodyFittedGrid } from './body-fitted-grid'
import { cellCount } from './cell-measures'
import { distinctNodes } from './mesh'
import type { QualitySummary } from './quality'

/** What `farfield grid --json` prints. Fields may be added, never renamed or removed. */
export interface BodyFittedReport extends Pick<
  BodyFittedGrid,
  'topology' | 'around' | 'outward' | 'wake' | 'settings' | 'warnings'
> {
  cells: number
  /** With the seam or the cut merged. */
  nodes: number
  /** False if a plain generator's iteration did not converge. */
  converged: boolean
  quality: QualitySummary
  seconds: number
}

export function reportOf(grid: BodyFittedGrid, quality: QualitySummary, seconds: number): BodyFittedReport {
  const { topology, around, outward, wake, settings, converged = true, warnings } = grid
  const counts = { around, outward, wake, cells: cellCount(grid), nodes: distinctNodes(grid) }
  return { topology, ...counts, settings, converged, quality, seconds, warnings }
}
