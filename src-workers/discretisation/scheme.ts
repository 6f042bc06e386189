import { formatPlace } from '@shared/geometry/outline'
import { toPair, type Vec } from '@shared/geometry/vec'
import { boundaryName } from '@shared/results/result'
import { isRevolved, obstacleLabel } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { FoldedGrid, GridFailure } from '@workers/grid/lattice/lattice'
import type { GridPicture } from '@workers/grid/picture'
import { framedOutline, outOfFrame } from '@workers/scatterer/frame'
import { hasFixedCounts } from '@workers/methods/patch/plan'
import type { BodyGrid } from './body-grids'
import { MethodRefusal, type ErrorTerm, type Pass, type Series } from '@workers/refinement/pass'
import { azimuthCount } from '@workers/waves/azimuthal'
import { contrastOf, guidedWavenumber, wallCondition, type WallCondition } from '@workers/waves/wall-condition'
import type { PreparedProblem } from '@workers/problem/prepare'
import type { ScattererSpec } from '@workers/solve/factorisation-cache'

/** What one pass is solved on. */
export interface Discretisation {
  /** One for each obstacle, or for each azimuthal order of a body of revolution. */
  specs: ScattererSpec[]
  /** The error allowed in all but the grids. */
  accuracy: number
  unseenError: ErrorTerm
  /** As in Pass. */
  rate?: number
  warnings?: string[]
  /** The same grids with the automatic boundary, where refining would not show what the scene's own costs. */
  control?: ScattererSpec[]
}

/** A grid that is only to be looked at, in its obstacle's frame. */
export interface UnsolvedGrid {
  grid: BodyGrid
  picture: GridPicture
  foldedCells: Vec[][]
  history: number[]
  converged: boolean
}

/** A family of grids with its differences. Both may throw a GridFailure. */
export interface Scheme {
  /** As in Refinement. Each step of a series is the passes that are to be factored together. */
  series: Iterable<Discretisation[]>[]
  constraint?: string
  unsolvedGrids(): UnsolvedGrid[]
}

export const LEAST_ACCURACY = 1e-14

export const fixesCounts = ({ obstacles }: Scene): boolean => obstacles.some(({ grid }) => grid && hasFixedCounts(grid))

/** The orders that a body of revolution is solved in; a plane scene has one system, and no order. */
export function azimuthsOf({ scene, wavenumber, bodies }: PreparedProblem, accuracy: number): (number | undefined)[] {
  if (!isRevolved(scene)) return [undefined]
  const guided = guidedWavenumber(wallCondition(scene.obstacles[0].surface, wavenumber), wavenumber)
  return [...Array(azimuthCount(scene.source, wavenumber, bodies[0].bounds.top, accuracy, guided)).keys()]
}

/** The scene's boundary in words, if no refinement makes it exact. */
export function pinnedBoundary({ solver }: Scene): string | undefined {
  const boundary = solver?.boundary
  if (!boundary || boundary.type === 'auto' || boundary.type === 'dtn') return undefined
  return `the boundary "${boundaryName(boundary)}"`
}

export function refusalOf({ obstacles }: Scene, failure: GridFailure): MethodRefusal {
  const { obstacle, message, place } = failure
  const where = place && outOfFrame(framedOutline(obstacles[obstacle]).frame, place)
  return new MethodRefusal([
    {
      path: ['obstacles', obstacle],
      message: `${obstacleLabel(obstacles[obstacle], obstacle)} cannot be gridded${where ? ` at ${formatPlace(where)}` : ''}: ${message}`,
      ...(where && { place: toPair(where) }),
      ...(failure instanceof FoldedGrid && { cause: 'folded-grid' }),
    },
  ])
}

/** Turns a grid's failure into a refusal. One that no finer grid can mend refuses the later series too. */
export function refusingBadGrids(scene: Scene, all: Series[]): Series[] {
  let refusal: MethodRefusal | undefined
  return all.map(async function* (series): AsyncGenerator<Pass> {
    if (refusal) throw refusal
    try {
      yield* series
    } catch (error) {
      if (!(error instanceof GridFailure)) throw error
      if (!error.finerMayHelp) refusal = refusalOf(scene, error)
      throw refusalOf(scene, error)
    }
  })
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
