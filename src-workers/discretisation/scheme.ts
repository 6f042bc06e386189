import { formatPlace } from '@shared/geometry/outline'
import { toPair, type Vec } from '@shared/geometry/vec'
import type { Issue } from '@shared/input-error'
import { FoldedGrid, GridFailure } from '@workers/grid/lattice/lattice'
import type { GridPicture } from '@workers/grid/picture'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { ErrorTerm } from '@workers/refinement/error-terms'
import { MethodRefusal } from '@workers/refinement/refine'
import type { FactoredSystem } from '@workers/scatterer/equations'
import { framedOutline, outOfFrame, type BodyFrame } from '@workers/scatterer/frame'
import type { GridReader } from '@workers/scatterer/grid-reader'
import type { Scatterer } from '@workers/scatterer/scatterer'
import { contrastOf, type WallCondition } from '@workers/waves/wall-condition'
import type { BodyGrid } from './body-grids'

/** How to make one obstacle's scatterer for one pass. */
export interface ScattererSpec<System> {
  obstacle: number
  frame: BodyFrame
  /** The same for any two that give the same scatterer. */
  key: string
  /** Makes the grid, which is costly, so it is called only where no such scatterer is kept. */
  buildGrid(): GriddedSystem<System>
}

export interface GriddedSystem<System> {
  /** To be factored, on any thread. */
  system: System
  reader: GridReader
  withFactors(factored: FactoredSystem): Scatterer
}

/** What one pass is solved on. */
export interface Discretisation<System> {
  /** One for each obstacle, or for each azimuthal order of a body of revolution. */
  specs: ScattererSpec<System>[]
  /** The same grids with the automatic boundary, where refining would not show what the chosen one costs. */
  withExactBoundary?: ScattererSpec<System>[]
  /** Those of a pass that is sure to follow, which another thread can factor at the same time. */
  following?: ScattererSpec<System>[]
  /** The error allowed in all but the grids. */
  accuracy: number
  /** These three are as in Pass. */
  unseenError: ErrorTerm
  rate?: number
  warnings?: string[]
}

/** A grid that is only to be looked at, in its obstacle's frame. */
export interface UnsolvedGrid {
  grid: BodyGrid
  picture: GridPicture
  foldedCells: Vec[][]
  history: number[]
  converged: boolean
}

/** A family of grids with its differences. Its methods may throw a GridFailure. */
export interface Scheme<System, Resolution = unknown> {
  /** These two are as in Refinement. */
  series: Resolution[][]
  constraint?: string
  /**
   * Null where the resolution is passed over. `isFirst` says that no earlier one of its series gave a pass.
   * `tightening` divides the error allowed in all but the grids, once a resonance has been seen to magnify it.
   */
  discretise(resolution: Resolution, isFirst: boolean, tightening?: number): Discretisation<System> | null
  /** The grids of the first answer that a solve could return. */
  unsolvedGrids(): UnsolvedGrid[]
}

export const LEAST_ACCURACY = 1e-14

/** A grid's failure as a refusal that names the obstacle and the place. Any other error stays as it is. */
export function asRefusal({ bodies }: PreparedProblem, error: unknown): unknown {
  if (!(error instanceof GridFailure)) return error
  const { obstacle, message, place, finerMayHelp } = error
  const where = place && outOfFrame(framedOutline(bodies[obstacle]).frame, place)
  const issue: Issue = {
    path: ['obstacles', obstacle],
    message: `${bodies[obstacle].label} cannot be gridded${where ? ` at ${formatPlace(where)}` : ''}: ${message}`,
    ...(where && { place: toPair(where) }),
    ...(error instanceof FoldedGrid && { cause: 'folded-grid' }),
  }
  return Object.assign(new MethodRefusal([issue]), { finerMayHelp })
}

/**
 * The net flux through a small hard wall is the remainder, of relative size ka, of a sum that nearly cancels. In a
 * penetrable body the whole incident wave is on the grid, and the echo is (ka)² of it, times the contrast.
 */
export function cancellationOf(grids: BodyGrid[]): ErrorTerm {
  const largest = Math.min(1, Math.max(...grids.map(({ physics }) => physics.wavenumber)))
  const contrast = Math.max(...grids.map(({ physics }) => contrastOf(physics.wall)))
  const has = (kind: WallCondition['kind']): boolean => grids.some(({ physics }) => physics.wall.kind === kind)
  const error = has('transmission')
    ? (1000 * Number.EPSILON) / (contrast * largest ** 2)
    : has('robin')
      ? (100 * Number.EPSILON) / largest
      : 0
  return { error: Math.min(1e6, error), cause: 'round-off allows no better for so faint an echo' }
}
