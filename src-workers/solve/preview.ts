import { toPair } from '@shared/geometry/vec'
import type { GridPreview } from '@shared/solver-api'
import { gridQuality, gridView } from '@workers/fields/grid-view'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { outOfFrame } from '@workers/scatterer/frame'
import { schemeOf } from './finite-difference-method'
import type { ScatteringProblem } from '@workers/problem/prepare'
import { refusalOf } from '@workers/discretisation/scheme'
import { Tracker } from '@workers/runtime/progress-tracker'
import type { Workshop } from './factorisation-cache'

/** The scene's grids, which the workshop keeps for a solve that follows. */
export async function previewGrids(problem: ScatteringProblem, workshop: Workshop): Promise<GridPreview[]> {
  const scheme = await schemeOf(problem, workshop, new Tracker())
  workshop.startSolve()
  try {
    return scheme.sketches().map(({ grid: { frame, physics }, picture, foldedCells, history, converged }) => ({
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
