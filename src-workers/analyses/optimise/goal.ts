import { goalIssues, scenesByDirection } from '@shared/analyses/optimise/goal'
import type { Goal } from '@shared/analyses/optimise/schema'
import type { SceneDocument } from '@shared/document/document'
import type { Scene } from '@shared/document/schema'
import { InputError, inputError } from '@shared/input-error'
import { layoutIssues } from '@shared/model/layout'
import { poseProblem } from '@workers/problem/pose'

/** The document's goal. Throws an InputError if it has none, if its scene is not valid, or if the goal does not suit it. */
export function checkedGoal({ optimise: goal }: SceneDocument, scene: Scene): Goal {
  if (!goal) throw inputError('the scene has no goal; add one, with what may be varied to reach it', ['optimise'])
  poseProblem(scene)
  const issues = goalIssues(goal, scene)
  if (issues.length > 0) throw new InputError(issues)
  if (goal.directions?.length) {
    for (const [i, lit] of scenesByDirection(goal, scene).entries()) {
      const [issue] = layoutIssues(lit)
      if (issue) throw inputError(issue.message, ['optimise', 'directions', i])
    }
  }
  return goal
}
