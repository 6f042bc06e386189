import type { PulseResult, Waveform } from '@shared/pulse/pulse'
import { formatNumber } from '@renderer/units/format'

export function waveformText(waveform: Waveform): string {
  if (waveform.type === 'ricker') return 'Ricker wavelet'
  const length = `${formatNumber(waveform.cycles)}-cycle`
  if (waveform.type === 'burst') return `${length} tone burst`
  return `${length} chirp over ${formatNumber(100 * waveform.bandwidth)} %`
}

export const methodText = ({ method }: PulseResult): string => (method === 'marching' ? 'Marched' : 'Synthesised')
