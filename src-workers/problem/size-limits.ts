import { inputError, type FieldPath } from '@shared/input-error'
import { LIMITS, roundedPast } from '@shared/limits'
import type { Body } from '@shared/model/layout'
import { obstacleLabel, wavenumberOf } from '@shared/document/quantities'
import type { Pair, Scene } from '@shared/document/schema'
import { extentOf } from '@workers/fields/far-field'
import { framedOutline } from '@workers/scatterer/frame'

const ADVICE = 'check the frequency, and that lengths are in metres'

function checkWidth(subject: string, wavelengths: number, limit: number, path: FieldPath): void {
  if (wavelengths <= limit) return
  const across = `${subject} ${roundedPast(wavelengths, limit, 3)} wavelengths across`
  throw inputError(`${across}, and the limit is ${limit}; ${ADVICE}`, path)
}

/** Refuses an obstacle whose listed points alone span too much, before any outline is built from them. */
export function checkListedPoints({ obstacles, wave }: Scene): void {
  obstacles.forEach((obstacle, i) => {
    if (!('points' in obstacle.shape)) return
    const { points } = obstacle.shape
    const spans = [0, 1]
      .map((axis) => points.map((point) => point[axis]))
      .map((all) => Math.max(...all) - Math.min(...all))
    const wavelengths = (wavenumberOf(wave) * Math.max(...spans)) / (2 * Math.PI)
    if (Number.isFinite(wavelengths))
      checkWidth(`${obstacleLabel(obstacle, i)} is at least`, wavelengths, LIMITS.wavelengthsAcross, ['obstacles', i])
  })
}

/** Refuses what is too large, too small or too far away for the wavelength. */
export function checkSizes({ obstacles, wave, probes, source }: Scene, bodies: Body[]): void {
  const perMetre = wavenumberOf(wave) / (2 * Math.PI)
  obstacles.forEach((obstacle, i) => {
    const [name, radius] = [obstacleLabel(obstacle, i), framedOutline(obstacle).frame.length]
    if (wavenumberOf(wave) * radius < LIMITS.leastAcousticSize) {
      const message = `${name} is too small for the wavelength: ka is below ${LIMITS.leastAcousticSize}; ${ADVICE}`
      throw inputError(message, ['obstacles', i])
    }
    const slowest = obstacle.surface.type === 'penetrable' ? Math.min(1, obstacle.surface.speedRatio) : 1
    checkWidth(`${name} is`, (2 * radius * perMetre) / slowest, LIMITS.wavelengthsAcross, ['obstacles', i])
  })
  checkWidth('the scene is', extentOf(bodies) * perMetre, LIMITS.sceneWavelengthsAcross, ['obstacles'])

  function checkRange(point: Pair, path: FieldPath): void {
    if (perMetre * Math.hypot(...point) <= LIMITS.wavelengthsFromOrigin) return
    const limit = LIMITS.wavelengthsFromOrigin.toExponential()
    throw inputError(`it is over ${limit} wavelengths from the origin, where round-off hides the phase`, path)
  }
  probes?.forEach((probe, i) => checkRange(probe, ['probes', i]))
  if (source.type === 'point') checkRange(source.position, ['source', 'position'])
}
