import type { Scene } from '@shared/document/schema'
import { boundsOf, cornersOf } from '@shared/geometry/bounds'
import { InputError } from '@shared/input-error'
import { settingsIssues } from '@shared/model/capabilities'
import { bodyOutline, layoutIssues } from '@shared/model/layout'
import { problemOf, type Body, type Problem, type Symmetry } from '@shared/model/problem'
import type { Surroundings } from '@shared/model/surroundings'
import { layoutWarnings, modelWarnings } from '@shared/model/warnings'
import type { OutlinedBody } from '@workers/fields/outlined-body'
import { FREE_PLANE } from './domains/free-plane'
import { FREE_REVOLVED } from './domains/free-revolved'
import { overGround } from './domains/ground'
import { inGuide } from './domains/guides'
import { bareWave } from './enclosure'
import type { Domain, PreparedProblem } from './prepared-problem'
import { checkListedPoints, checkSizes } from './size-limits'

const FREE: Record<Symmetry, Domain> = { plane: FREE_PLANE, axisymmetric: FREE_REVOLVED }

/** What each kind of surroundings makes of a symmetry's domain. */
const SURROUNDED: Record<Surroundings['type'], (free: Domain) => Domain> = {
  free: (free) => free,
  ground: overGround,
  duct: inGuide,
  periodic: inGuide,
}

/** Throws an InputError if the geometry or the settings are wrong, or past a limit. */
export function poseProblem(scene: Scene): PreparedProblem {
  const problem = problemOf(scene)
  checkListedPoints(problem)
  const issues = [...settingsIssues(problem), ...layoutIssues(scene)]
  if (issues.length > 0) throw new InputError(issues)

  const bodies = problem.bodies.map(outlined)
  checkSizes(problem, bodies)
  const domain = SURROUNDED[problem.surroundings.type](FREE[problem.symmetry])
  return { ...problem, bodies, domain, incident: incidentIn(domain, problem), warnings: modelWarnings(scene) }
}

/** Poses scenes that differ from a posed one in their frequency alone. Its outlines are kept, and nothing is checked. */
export function poserLike(posed: PreparedProblem): (scene: Scene) => PreparedProblem {
  const { domain } = posed
  const ofLayout = layoutWarnings(posed)
  return (scene) => {
    const problem = problemOf(scene)
    const bodies = problem.bodies.map((body, index) => {
      const { outline, bounds } = posed.bodies[index]
      return { ...body, index, outline, bounds }
    })
    return {
      ...problem,
      bodies,
      domain,
      incident: incidentIn(domain, problem),
      warnings: modelWarnings(scene, ofLayout),
    }
  }
}

const incidentIn = (domain: Domain, problem: Problem): PreparedProblem['incident'] =>
  problem.attenuation > 0 ? bareWave(problem, domain.enclosure(problem)) : domain.incidentWave(problem)

/** The outline is that of the body's own shape, and the bounds take in its parts too. */
function outlined(body: Body, index: number): OutlinedBody {
  const outlines = body.parts.map((part) => bodyOutline(part, index))
  return { ...body, ...outlines[0], bounds: boundsOf(outlines.flatMap(({ bounds }) => cornersOf(bounds))) }
}
