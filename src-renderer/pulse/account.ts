import type { PulseResult, Waveform } from '../../src-shared/pulse/pulse'
import { formatCount, formatNumber } from '../units/format'

export function waveformText(waveform: Waveform): string {
  if (waveform.type === 'ricker') return 'Ricker wavelet'
  const length = `${formatNumber(waveform.cycles)}-cycle`
  if (waveform.type === 'burst') return `${length} tone burst`
  return `${length} chirp over ${formatNumber(100 * waveform.bandwidth)} %`
}

export function methodText({ method, steps }: PulseResult): string {
  const count = formatCount(steps)
  return method === 'marching' ? `Marched in ${count} steps` : `Synthesised from ${count} frequencies`
}
