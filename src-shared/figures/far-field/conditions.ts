import { toleranceOf } from '@shared/document/quantities'
import type { Pair, Scene } from '@shared/document/schema'
import { toneOf } from '@shared/figures/captions'
import { formatLength, formatNumber, formatScientific } from '@shared/units/format'

/** What gave one curve of a far-field plot: the result, a variant or a pin. */
export interface CurveOrigin {
  scene: Scene
  errorEstimate?: number | null
  /** A pin does not record it, so its estimate is held to its scene's tolerance. */
  converged?: boolean
}

const placeText = (place: Pair): string => `(${place.map((metres) => formatLength(metres, 6)).join(', ')})`

function toneText({ wave }: Scene): string {
  return 'frequency' in wave && 'soundSpeed' in wave ? `${formatNumber(wave.frequency, 6)} Hz` : toneOf(wave)
}

function speedText({ wave }: Scene): string {
  if ('depth' in wave) return `depth ${formatLength(wave.depth, 6)}`
  return 'soundSpeed' in wave && wave.soundSpeed ? `c = ${formatNumber(wave.soundSpeed, 6)} m/s` : ''
}

const polarisationText = ({ wave }: Scene): string => ('polarisation' in wave ? wave.polarisation : '')

function sourceText({ source }: Scene): string {
  if (source.type === 'enclosed') return 'enclosed sources'
  if (source.type === 'none') return 'vibrating walls'
  if (source.type === 'points')
    return `point sources at ${source.points.map(({ position }) => placeText(position)).join(', ')}`
  if (source.type === 'point') return `point source at ${placeText(source.position)}`
  return `wave travelling at ${formatNumber(((source.direction % 360) + 360) % 360, 6)}°`
}

type Condition = (scene: Scene) => string

const isShared = (condition: Condition, curves: CurveOrigin[]): boolean =>
  new Set(curves.map(({ scene }) => condition(scene))).size <= 1

export const shareSource = (curves: CurveOrigin[]): boolean => isShared(sourceText, curves)

/** The conditions that hold for every curve, which alone may stand in the caption. There must be a curve. */
export function sharedConditions(curves: CurveOrigin[]): string[] {
  return [toneText, polarisationText, sourceText]
    .filter((condition) => isShared(condition, curves))
    .map((condition) => condition(curves[0].scene))
    .filter((text) => text !== '')
}

/** A curve's name for a legend, with the conditions in which the curves differ. */
export function nameWithConditions(name: string, scene: Scene, curves: CurveOrigin[]): string {
  const own = [toneText, polarisationText, speedText, sourceText]
    .filter((condition) => !isShared(condition, curves))
    .map((condition) => condition(scene))
    .filter((text) => text !== '' && text !== name)
  return own.length > 0 ? `${name}: ${own.join(', ')}` : name
}

/** That of the worst curve. */
export function accuracyText(curves: CurveOrigin[]): string {
  const estimates = curves.flatMap(({ errorEstimate }) => errorEstimate ?? [])
  if (estimates.length === 0) return 'error not estimated'
  const isMissed = curves.some(
    ({ scene, errorEstimate, converged }) => errorEstimate && !(converged ?? errorEstimate <= toleranceOf(scene)),
  )
  const unknown = curves.length - estimates.length
  return [
    `estimated error ${estimates.length > 1 ? 'at most ' : ''}${formatScientific(Math.max(...estimates))}`,
    isMissed ? ' (tolerance missed)' : '',
    unknown > 0 ? `, but not estimated for ${unknown} of the ${curves.length} curves` : '',
  ].join('')
}
