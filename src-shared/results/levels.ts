import { measuresOf, perWavelength, type Measures } from './measures'
import type { Pair } from '@shared/document/schema'
import { formatFixed } from '@shared/units/format'

/** Assumed of a result that has no estimate. */
const UNKNOWN_ERROR = 1e-3

/** No more significant digits than the solve has earned. */
export function earnedDigits(errorEstimate: number | null): number {
  return Math.min(5, Math.max(2, Math.floor(-Math.log10(errorEstimate ?? UNKNOWN_ERROR))))
}

export interface Level {
  /** Scattering width, or target strength. */
  decibels: number
  decimals: number
  /** The value is lost in the error, and `decibels` only bounds it. */
  isBound: boolean
}

/** The level of one value of F. The estimate is relative to the whole pattern, so a null has fewer digits than a peak. */
export function levelOf(
  [re, im]: Pair,
  scatteringCrossSection: number,
  errorEstimate: number | null,
  { level, allRound }: Measures = measuresOf(),
): Level {
  const size = Math.hypot(re, im)
  const error = (errorEstimate ?? UNKNOWN_ERROR) * Math.sqrt(scatteringCrossSection / allRound)
  if (size < 2 * error) return { decibels: Math.ceil(level(size + error, 0)), decimals: 0, isBound: true }
  const uncertainty = 20 * Math.log10(1 + error / size)
  return { decibels: level(re, im), decimals: uncertainty > 0.3 ? 0 : uncertainty > 0.03 ? 1 : 2, isBound: false }
}

export function formatLevel({ decibels, decimals, isBound }: Level): string {
  return `${isBound ? '< ' : ''}${formatFixed(decibels, decimals)}`
}

/** A result or a pin. */
interface Estimated {
  crossSection: { scattering: number }
  errorEstimate?: number | null
}

/** For the screen and the report alike. */
export function levelText(f: Pair | undefined, { crossSection, errorEstimate }: Estimated, measures: Measures): string {
  // Beneath a ground, where there is no forward direction, F is exactly zero.
  if (f?.every((part) => part === 0) && crossSection.scattering > 0) return '–'
  return f ? formatLevel(levelOf(f, crossSection.scattering, errorEstimate ?? null, measures)) : '–'
}

/** The level in dB re a wavelength, as radar work gives it. */
export function levelPerWavelength(f: Pair, { crossSection, errorEstimate }: Estimated, wavelength: number): string {
  const level = levelOf(f, crossSection.scattering, errorEstimate ?? null)
  const decibels = level.decibels + perWavelength(wavelength, measuresOf())
  return `${formatLevel({ ...level, decibels: level.isBound ? Math.ceil(decibels) : decibels })} dB re λ`
}
