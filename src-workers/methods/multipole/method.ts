import { inputError } from '@shared/input-error'
import { isRevolved, obstacleLabel } from '@shared/document/quantities'
import { solveMultipole } from './solve'
import { seriesDegree, sphereSeries } from './sphere-series'
import { framedSection } from '@workers/scatterer/frame'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { wallCondition } from '@workers/waves/wall-condition'
import type { Pass, Refinement } from '@workers/refinement/pass'
import type { PreparedProblem } from '@workers/problem/prepare'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'

export function multipoleMethod(problem: PreparedProblem, tracker: ProgressTracker): Refinement {
  const { scene, tolerance } = problem
  scene.obstacles.forEach((obstacle, i) => {
    if (obstacle.shape.type === 'circle') return
    throw inputError(`the multipole method takes only circles, and ${obstacleLabel(obstacle, i)} is not one`, [
      'solver',
      'method',
    ])
  })
  function* passes(): Generator<Pass> {
    for (const margin of [1e-1, 1e-3, 1e-5]) {
      tracker.enter('coupling')
      yield {
        field: isRevolved(scene) ? solveSphere(problem, margin * tolerance) : solveMultipole(scene, margin * tolerance),
        obstacles: [],
      }
    }
  }
  return { method: 'multipole', series: [passes()] }
}

function solveSphere(
  {
    scene: {
      obstacles: [body],
      source,
    },
    wavenumber,
    incident,
  }: PreparedProblem,
  accuracy: number,
): ScatteredField {
  const { centre, length } = framedSection(body).frame
  const sphere = { centre: centre.x, radius: length, wall: wallCondition(body.surface, wavenumber) }
  const degree = seriesDegree(sphere, source, wavenumber, -Math.log10(accuracy))
  if (degree === Infinity)
    throw inputError('the point source is too close to the wall for the series', ['source', 'position'])
  return sphereSeries(sphere, source, incident, wavenumber, degree)
}
