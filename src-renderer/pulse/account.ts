import type { PulseResult, Waveform } from '../../src-shared/pulse/pulse'
import { formatCount, formatDuration, formatNumber } from '../units/format'

export function waveformText(waveform: Waveform): string {
  if (waveform.type === 'ricker') return 'Ricker wavelet'
  const length = `${formatNumber(waveform.cycles)}-cycle`
  if (waveform.type === 'burst') return `${length} tone burst`
  return `${length} chirp over ${formatNumber(100 * waveform.bandwidth)} %`
}

export const methodText = ({ method }: PulseResult): string => (method === 'marching' ? 'Marched' : 'Synthesised')

export function workText({ method, steps, seconds }: PulseResult): string {
  return `${formatCount(steps)} ${method === 'marching' ? 'steps' : 'frequencies'} in ${formatDuration(seconds)}`
}
