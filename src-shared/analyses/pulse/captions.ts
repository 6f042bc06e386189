import { listed } from '@shared/text/wording'
import type { Medium } from './medium'
import type { Echo, PulseResult, Waveform } from './pulse'
import { timeZeroText } from './time-zero'
import type { Scene } from '@shared/document/schema'
import { displayTimeUnit } from '@shared/units/display'
import { formatLength, formatNumber } from '@shared/units/format'

export function waveformText(waveform: Waveform): string {
  if (waveform.type === 'ricker') return 'Ricker wavelet'
  const length = `${formatNumber(waveform.cycles)}-cycle`
  if (waveform.type === 'burst') return `${length} tone burst`
  return `${length} chirp over ${formatNumber(100 * waveform.bandwidth)} %`
}

export function timeZeroNote(scene: Scene, result: PulseResult): string {
  function time(span: number): string {
    const { name, seconds } = displayTimeUnit(span)
    return result.timeUnit === 's' ? `${formatNumber(span / seconds)} ${name}` : formatLength(span)
  }
  return `Time zero: ${timeZeroText(scene, result, { place: placeText, time })}`
}

const METHOD_TEXTS = { marching: 'Marched', synthesis: 'Synthesised', 'k-space': 'Marched in k-space' }

export const methodText = ({ method }: PulseResult): string => METHOD_TEXTS[method]

/** Rounded, so that a point on an axis reads 0 and not 1e-16. */
export const placeText = (point: number[]): string =>
  point.map((metres) => formatLength(Number(metres.toFixed(12)))).join(', ')

/** Such as "the map liver.png and absorption of 0.5 dB/cm/MHz in the fluid". */
export function mediumText({ absorption, profile, map }: Medium): string {
  const { power = 1, fluid, obstacles, named = [] } = absorption ?? {}
  const unit = `dB/cm/MHz${power === 1 ? '' : `^${power}`}`
  const places = [{ name: 'the fluid', value: fluid }, { name: 'the obstacles', value: obstacles }, ...named]
  const amounts = places.flatMap(({ name, value }) => (value ? `${formatNumber(value)} ${unit} in ${name}` : []))
  return listed(
    [
      ...(profile ? [profile.name ? `the profile ${profile.name}` : 'a fluid that varies with height'] : []),
      ...(map ? [map.name ? `the map ${map.name}` : 'a map of the medium'] : []),
      ...(amounts.length > 0 ? [`absorption of ${amounts.join(', ')}`] : []),
    ],
    'and',
  )
}

export const echoPlaceText = ({ heardAt, angle }: Echo): string =>
  heardAt ? `at (${placeText(heardAt)})` : `toward ${formatNumber(angle, 6)}°`
