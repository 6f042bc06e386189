import { inputError, InputError, type FieldPath } from '../../src-shared/input-error'
import { LIMITS } from '../../src-shared/limits'
import { bodyOf, layoutProblems, type Body } from '../../src-shared/scene/layout'
import { isRevolved, obstacleLabel, toleranceOf, wavenumberOf } from '../../src-shared/scene/quantities'
import type { Pair, Scene } from '../../src-shared/scene/schema'
import { extentOf } from '../fields/far-field'
import { framedOutline } from '../scatterer/frame'
import { azimuthalWave } from '../waves/azimuthal'
import { incidentWave, type IncidentWave } from '../waves/incident'
import { settingsProblems } from './settings'

/** A scene that has been checked, with what every method needs of it. */
export interface ScatteringProblem {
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
export function poseProblem(scene: Scene): ScatteringProblem {
  const problems = [...settingsProblems(scene), ...layoutProblems(scene)]
  if (problems.length > 0) throw new InputError(problems)
  const wavenumber = wavenumberOf(scene.wave)
  const bodies = scene.obstacles.map(bodyOf)
  const advice = 'check the frequency, and that lengths are in metres'
  const tooLarge = (name: string, width: number, limit: number): string | null => {
    const across = (wavenumber * width) / (2 * Math.PI)
    return across <= limit
      ? null
      : `${name} is ${Number(across.toPrecision(3))} wavelengths across, and the limit is ${limit}; ${advice}`
  }
  scene.obstacles.forEach((obstacle, i) => {
    const [name, radius] = [obstacleLabel(obstacle, i), framedOutline(obstacle).frame.length]
    const fault =
      wavenumber * radius < LIMITS.leastAcousticSize
        ? `${name} is too small for the wavelength: ka is below ${LIMITS.leastAcousticSize}; ${advice}`
        : tooLarge(
            name,
            (2 * radius) / (obstacle.surface.type === 'penetrable' ? Math.min(1, obstacle.surface.speedRatio) : 1),
            LIMITS.wavelengthsAcross,
          )
    if (fault) throw inputError(fault, ['obstacles', i])
  })
  const fault = tooLarge('the scene', extentOf(bodies), LIMITS.sceneWavelengthsAcross)
  if (fault) throw inputError(fault, ['obstacles'])
  const checkRange = (point: Pair, path: FieldPath): void => {
    if (wavenumber * Math.hypot(...point) <= 2 * Math.PI * LIMITS.wavelengthsFromOrigin) return
    throw inputError(
      `it is over ${LIMITS.wavelengthsFromOrigin.toExponential()} wavelengths from the origin, where round-off hides the phase`,
      path,
    )
  }
  scene.probes?.forEach((probe, i) => checkRange(probe, ['probes', i]))
  if (scene.source.type === 'point') checkRange(scene.source.position, ['source', 'position'])
  const incident = incidentWave(scene.source, wavenumber)
  // In the plane of a revolved scene, only a point source's wave differs.
  const sample =
    isRevolved(scene) && scene.source.type === 'point' ? azimuthalWave(scene.source, wavenumber, 0) : incident.sample
  return { scene, wavenumber, tolerance: toleranceOf(scene), incident: { ...incident, sample }, bodies }
}
