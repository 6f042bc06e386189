import { toPair } from '@shared/geometry/vec'
import type { GridPreview } from '@shared/solver-api'
import { gridQuality, gridView } from '@workers/fields/grid-view'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { outOfFrame } from '@workers/scatterer/frame'
import { schemeOf } from './finite-difference-method'
import type { PreparedProblem } from '@workers/problem/prepare'
import { refusalOf } from '@workers/discretisation/scheme'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from './factorisation-cache'

/** The scene's grids, which the cache keeps for a solve that follows. */
export async function previewGrids(problem: PreparedProblem, cache: FactorisationCache): Promise<GridPreview[]> {
  const scheme = await schemeOf(problem, cache, new ProgressTracker())
  cache.startSolve()
  try {
    return scheme.unsolvedGrids().map(({ grid: { frame, physics }, picture, foldedCells, history, converged }) => ({
      view: gridView(picture, frame),
      quality: gridQuality(picture, physics.wavenumber),
      foldedCells: foldedCells.map((corners) => corners.map((corner) => toPair(outOfFrame(frame, corner)))),
      history,
      converged,
    }))
  } catch (error) {
    throw error instanceof GridFailure ? refusalOf(problem.scene, error) : error
  }
}
