import { toPair } from '@shared/geometry/vec'
import type { GridPreview } from '@shared/solver-api'
import { asRefusal } from '@workers/discretisation/scheme'
import { gridQuality, gridView } from '@workers/fields/grid-view'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { byObstacle } from '@workers/refinement/pass'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { outOfFrame } from '@workers/scatterer/frame'
import type { FactorisationCache } from './factorisation-cache'
import { chooseBoxes } from './box-choice'
import { schemeOf } from './grid-methods'

/** The scene's grids, which the cache keeps for a solve that follows. */
export async function previewGrids(problem: PreparedProblem, cache: FactorisationCache): Promise<GridPreview[]> {
  const boxes = await chooseBoxes(problem)
  if (boxes) {
    return byObstacle(boxes.unsolvedGrids(cache)).map(({ report, view }) => {
      const { leastJacobian, skew, pointsPerWavelength } = report()
      return {
        view: view(),
        quality: { leastJacobian, skew, pointsPerWavelength },
        foldedCells: [],
        history: [],
        converged: true,
      }
    })
  }
  const scheme = await schemeOf(problem, { cache, tracker: new ProgressTracker() })
  try {
    return scheme.unsolvedGrids().map(({ grid: { frame, physics }, picture, foldedCells, history, converged }) => ({
      view: gridView(picture, frame),
      quality: gridQuality(picture, physics.wavenumber),
      foldedCells: foldedCells.map((corners) => corners.map((corner) => toPair(outOfFrame(frame, corner)))),
      history,
      converged,
    }))
  } catch (error) {
    throw asRefusal(problem, error)
  }
}
