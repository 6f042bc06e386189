import { inputError } from '../../src-shared/input-error'
import { obstacleLabel } from '../../src-shared/scene/quantities'
import { solveMultipole } from '../multipole/solve'
import type { Pass, Refinement } from './method'
import type { ScatteringProblem } from './problem'
import type { Tracker } from './tracker'

export function multipoleMethod({ scene, tolerance }: ScatteringProblem, tracker: Tracker): Refinement {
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
      yield { field: solveMultipole(scene, margin * tolerance), sites: [] }
    }
  }
  return { method: 'multipole', series: [passes()] }
}
