import { LENGTH_UNITS, type ImportResult, type LengthUnit } from '@shared/io/import/types'
import { LIMITS, roundedPast } from '@shared/limits'
import { formatNumber } from '@shared/units/format'

export const UNIT_NAMES: Record<LengthUnit, { label: string }> = {
  um: { label: 'Micrometres' },
  mm: { label: 'Millimetres' },
  cm: { label: 'Centimetres' },
  m: { label: 'Metres' },
  km: { label: 'Kilometres' },
  in: { label: 'Inches' },
  ft: { label: 'Feet' },
}

/** The sizes, in wavelengths, that most studies lie between. */
const USUAL = { least: 0.01, most: 30 }
const LIKELIEST_FIRST: LengthUnit[] = ['mm', 'm', 'cm', 'in', 'um', 'km']

/** Warns if the largest outline's size in wavelengths suggests a wrong unit; less readily if the unit was given. */
export function unitHint(wavelengths: number, unit: ImportResult['unit']): string | null {
  const most = unit.from === 'default' ? USUAL.most : LIMITS.wavelengthsAcross
  if (wavelengths >= USUAL.least && wavelengths <= most) return null
  const sizeIn = (other: LengthUnit): number => (wavelengths * LENGTH_UNITS[other]) / unit.metres
  const likely = LIKELIEST_FIRST.find((other) => sizeIn(other) >= USUAL.least && sizeIn(other) <= USUAL.most)
  const limit = wavelengths > LIMITS.wavelengthsAcross ? `, past the limit of ${LIMITS.wavelengthsAcross}` : ''
  const size = formatNumber(roundedPast(wavelengths, LIMITS.wavelengthsAcross, 3), 15)
  const advice = likely
    ? ` In ${UNIT_NAMES[likely].label.toLowerCase()} it would be ${formatNumber(sizeIn(likely), 3)}.`
    : ''
  return `Check the unit, or the scene’s frequency: an outline is ${size} wavelengths across${limit}.${advice}`
}
