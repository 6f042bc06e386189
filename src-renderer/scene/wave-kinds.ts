import { withWavenumber, type WaveKind } from '@shared/document/quantities'
import type { Wave } from '@shared/document/schema'
import { SOUND_SPEED_IN_AIR } from './defaults'

export const WAVE_KINDS: Record<WaveKind, { label: string }> = {
  sound: { label: 'Sound' },
  electromagnetic: { label: 'Electromagnetic' },
  water: { label: 'Water wave' },
}

const rounded = (value: number): number => Number(value.toPrecision(3))

/** A wave of another kind with about this wavenumber, so that the scene stays as many wavelengths across. */
export function waveOfKind(kind: WaveKind, wavenumber: number): Wave {
  // A depth of 1/k is neither deep nor shallow.
  const media: Record<WaveKind, Wave> = {
    sound: { frequency: 1, soundSpeed: SOUND_SPEED_IN_AIR },
    electromagnetic: { frequency: 1, polarisation: 'TM' },
    water: { period: 1, depth: Number((1 / wavenumber).toPrecision(1)) },
  }
  const wave = withWavenumber(media[kind], wavenumber)
  if ('period' in wave) return { ...wave, period: rounded(wave.period) }
  return 'frequency' in wave ? { ...wave, frequency: rounded(wave.frequency) } : wave
}
