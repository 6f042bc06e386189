import type { Pair } from '@shared/document/schema'
import { pointSourcePath } from '@shared/model/excitation'
import { inputError, type FieldPath } from '@shared/input-error'
import { LIMITS, roundedPast } from '@shared/limits'
import type { Problem } from '@shared/model/problem'
import { extentOf } from '@workers/fields/far-field'
import type { OutlinedBody } from '@workers/fields/outlined-body'
import { framedOutline } from '@workers/scatterer/frame'
import { areaOf } from '@shared/geometry/outline'
import { signedArea } from '@shared/geometry/polygon'
import { fromPair } from '@shared/geometry/vec'

const ADVICE = 'check the frequency, and that lengths are in metres'

/** A body that fills less than this share of a square as long as itself is gridded in a close box, and may be longer. */
const SLENDER = 0.03

const mostWavelengths = (area: number, length: number): number =>
  Math.abs(area) < SLENDER * length ** 2 ? LIMITS.sceneWavelengthsAcross : LIMITS.wavelengthsAcross

function checkWidth(subject: string, wavelengths: number, limit: number, path: FieldPath): void {
  if (wavelengths <= limit) return
  const across = `${subject} ${roundedPast(wavelengths, limit, 3)} wavelengths across`
  throw inputError(`${across}, and the limit is ${limit}; ${ADVICE}`, path)
}

/** Refuses an obstacle whose listed points alone span too much, before any outline is built from them. */
export function checkListedPoints({ bodies, wavenumber }: Problem): void {
  bodies.forEach((body, i) => {
    if (!('points' in body.shape)) return
    const { points } = body.shape
    const spans = [0, 1]
      .map((axis) => points.map((point) => point[axis]))
      .map((all) => Math.max(...all) - Math.min(...all))
    const wavelengths = (wavenumber * Math.max(...spans)) / (2 * Math.PI)
    if (Number.isFinite(wavelengths))
      checkWidth(
        `${body.label} is at least`,
        wavelengths,
        mostWavelengths(signedArea(points.map(fromPair)), Math.max(...spans)),
        ['obstacles', i],
      )
  })
}

/** Refuses what is too large, too small or too far away for the wavelength. */
export function checkSizes({ wavenumber, probes, excitation }: Problem, bodies: OutlinedBody[]): void {
  const perMetre = wavenumber / (2 * Math.PI)
  bodies.forEach((body, i) => {
    const name = body.label
    const radius = framedOutline(body).frame.length
    if (wavenumber * radius < LIMITS.leastAcousticSize) {
      const message = `${name} is too small for the wavelength: ka is below ${LIMITS.leastAcousticSize}; ${ADVICE}`
      throw inputError(message, ['obstacles', i])
    }
    const slowest = Math.min(1, 1 / (body.material?.index.re ?? 1))
    checkWidth(`${name} is`, (2 * radius * perMetre) / slowest, mostWavelengths(areaOf(body.outline), 2 * radius), [
      'obstacles',
      i,
    ])
  })
  checkWidth('the scene is', extentOf(bodies) * perMetre, LIMITS.sceneWavelengthsAcross, ['obstacles'])

  function checkRange(point: Pair, path: FieldPath): void {
    if (perMetre * Math.hypot(...point) <= LIMITS.wavelengthsFromOrigin) return
    const limit = LIMITS.wavelengthsFromOrigin.toExponential()
    throw inputError(`it is over ${limit} wavelengths from the origin, where round-off hides the phase`, path)
  }
  probes.forEach((probe, i) => checkRange(probe, ['probes', i]))
  excitation.pointSources.forEach((position, i) => checkRange(position, pointSourcePath(excitation, i)))
}
