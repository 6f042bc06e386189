import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { settingsIssues } from '@shared/model/capabilities'
import { bodyOutline, layoutIssues } from '@shared/model/layout'
import { problemOf, type Symmetry } from '@shared/model/problem'
import { FREE_PLANE } from './domains/free-plane'
import { FREE_REVOLVED } from './domains/free-revolved'
import type { Domain, PreparedProblem } from './prepared-problem'
import { checkListedPoints, checkSizes } from './size-limits'

const DOMAINS: Record<string, Record<Symmetry, Domain>> = {
  free: { plane: FREE_PLANE, axisymmetric: FREE_REVOLVED },
}

/** Throws an InputError if the geometry or the settings are wrong, or past a limit. */
export function poseProblem(scene: Scene): PreparedProblem {
  const problem = problemOf(scene)
  checkListedPoints(problem)
  const issues = [...settingsIssues(problem), ...layoutIssues(scene)]
  if (issues.length > 0) throw new InputError(issues)

  const bodies = problem.bodies.map((body, i) => ({ ...body, ...bodyOutline(body, i) }))
  checkSizes(problem, bodies)
  const domain = DOMAINS[problem.surroundings.type][problem.symmetry]
  return { ...problem, bodies, domain, incident: domain.incidentWave(problem) }
}
