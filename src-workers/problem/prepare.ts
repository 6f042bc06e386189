import { InputError } from '@shared/input-error'
import { bodyOf, layoutIssues, type Body } from '@shared/model/layout'
import { isRevolved, toleranceOf, wavenumberOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { azimuthalWave } from '@workers/waves/azimuthal'
import { incidentWave, type IncidentWave } from '@workers/waves/incident'
import { settingsIssues } from '@workers/solve/settings'
import { checkListedPoints, checkSizes } from './size-limits'

/** A scene that has been checked, with what every method needs of it. */
export interface PreparedProblem {
  scene: Scene
  wavenumber: number
  tolerance: number
  incident: IncidentWave
  bodies: Body[]
  reuse?: Reuse
}

/** What a sweep knows of the solves to come. */
export interface Reuse {
  /** How many directions each layout will be lit from. */
  directions: number
  /** Grids are planned for this wavenumber, a little above the true one, so that a band of frequencies shares them. */
  gridWavenumber?: number
}

/** Throws an InputError if the geometry or the settings are wrong, or past a limit. */
export function poseProblem(scene: Scene): PreparedProblem {
  checkListedPoints(scene)
  const issues = [...settingsIssues(scene), ...layoutIssues(scene)]
  if (issues.length > 0) throw new InputError(issues)
  const wavenumber = wavenumberOf(scene.wave)
  const bodies = scene.obstacles.map(bodyOf)
  checkSizes(scene, bodies)
  const incident = incidentWave(scene.source, wavenumber)
  // In the plane of a revolved scene, only a point source's wave differs.
  const sample =
    isRevolved(scene) && scene.source.type === 'point' ? azimuthalWave(scene.source, wavenumber, 0) : incident.sample
  return { scene, wavenumber, tolerance: toleranceOf(scene), incident: { ...incident, sample }, bodies }
}
