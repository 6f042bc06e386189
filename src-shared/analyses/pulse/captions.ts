import type { PulseResult, Waveform } from './pulse'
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
  // Rounded, so that a point on an axis reads 0 and not 1e-16.
  const place = (point: number[]): string => point.map((metres) => formatLength(Number(metres.toFixed(12)))).join(', ')
  return `Time zero: ${timeZeroText(scene, result, { place, time })}`
}

export const methodText = ({ method }: PulseResult): string => (method === 'marching' ? 'Marched' : 'Synthesised')
