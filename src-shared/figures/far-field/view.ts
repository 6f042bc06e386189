import type { FarFieldPlotSettings } from '@shared/document/document'
import { extremesOf } from '@shared/figures/chart'
import { measuresOf, perWavelength, type Measures } from '@shared/results/measures'
import type { FarField } from '@shared/results/result'
import { capitalised } from '@shared/text/wording'
import { sectionUnitFor } from '@shared/units/format'
import { roundUpNicely } from '@shared/units/rounding'
import { wavelengthOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'

/** How the far field is drawn. */
export interface FarFieldView {
  form: 'polar' | 'cartesian'
  scale: FarFieldScaleId
  /** In dB, from the top of the axis to its foot; null to follow the pattern. */
  dynamicRange: number | null
  /** Adds a strip with the phase of F. */
  phase: boolean
}

export const DEFAULT_FAR_FIELD_VIEW: FarFieldView = {
  form: 'polar',
  scale: 'decibels',
  dynamicRange: null,
  phase: false,
}

interface FarFieldScale {
  label: string
  quantity(measures: Measures): string
  isLevel?: true
  value(re: number, im: number, measures: Measures, wavelength: number): number
  /** The unit for values up to the given one, and its size in the units of `value`. */
  unit(peak: number, measures: Measures): { symbol: string; size: number }
}

const SCALES = {
  decibels: {
    label: 'dB',
    isLevel: true,
    quantity: ({ levelName }) => capitalised(levelName),
    value: (re, im, { level }) => level(re, im),
    unit: (_, { levelUnit }) => ({ symbol: levelUnit, size: 1 }),
  },
  wavelengths: {
    label: 'dB re λ',
    isLevel: true,
    quantity: ({ levelName }) => capitalised(levelName),
    value: (re, im, measures, wavelength) => measures.level(re, im) + perWavelength(wavelength, measures),
    unit: (_, { power }) => ({ symbol: power === 1 ? 'dB re λ' : 'dB re λ²', size: 1 }),
  },
  relative: {
    label: 'Re peak',
    isLevel: true,
    quantity: () => 'Level',
    value: (re, im, { level }) => level(re, im),
    unit: () => ({ symbol: 'dB re peak', size: 1 }),
  },
  linear: {
    label: 'Linear',
    quantity: ({ linearName }) => capitalised(linearName),
    value: (re, im, { factor }) => factor * (re * re + im * im),
    unit: (peak, { power }) => sectionUnitFor(peak, power),
  },
  amplitude: {
    label: '|F|',
    quantity: () => 'Amplitude |F|',
    value: (re, im) => Math.hypot(re, im),
    unit: (_, { amplitudeUnit }) => ({ symbol: amplitudeUnit, size: 1 }),
  },
} satisfies Record<string, FarFieldScale>

export type FarFieldScaleId = keyof typeof SCALES
export const FAR_FIELD_SCALES: Record<FarFieldScaleId, FarFieldScale> = SCALES

/** Curves of one plot may differ in their wavelengths, which one scale needs. */
type TunedFarField = FarField & { wavelength?: number }

export const tuned = (farField: FarField, scene: Scene): TunedFarField => ({
  ...farField,
  wavelength: wavelengthOf(scene),
})

/** The radial axis of a polar plot, or the upright one of a Cartesian plot. */
export interface ValueAxis {
  quantity: string
  unit: string
  range: [number, number]
  step: number
  /** The unit, in metres or square metres where it is one of those. */
  size: number
  valuesOf(farField: FarField): number[]
}

const STEP_DB = 10
const LEAST_SPAN_DB = 20
const MOST_SPAN_DB = 50
const MOST_RINGS = 5

/** The levels at the foot and the top. A null is −∞ dB, so the range has to stop somewhere. */
export function levelRange(levels: readonly number[], span: number | null = null): [number, number] {
  const [trough, peak] = extremesOf(levels)
  if (!Number.isFinite(peak)) return [-(span ?? MOST_SPAN_DB), 0]
  const top = 5 * Math.ceil((peak + 0.5) / 5)
  const needed = STEP_DB * Math.ceil((top - trough) / STEP_DB)
  return [top - (span ?? Math.min(MOST_SPAN_DB, Math.max(LEAST_SPAN_DB, needed))), top]
}

/** An axis that holds all of the far fields, and any `others` values in SI units or decibels. */
export function valueAxisOf(
  farFields: FarField[],
  { scale, dynamicRange }: FarFieldView,
  measures: Measures = measuresOf(),
  others: number[] = [],
): ValueAxis {
  const { quantity, value, unit, isLevel } = FAR_FIELD_SCALES[scale]
  function rawValuesOf({ re, im, wavelength = NaN }: TunedFarField): number[] {
    const raw = re.map((_, i) => value(re[i], im[i], measures, wavelength))
    const [, own] = extremesOf(raw)
    return scale === 'relative' && Number.isFinite(own) ? raw.map((level) => level - own) : raw
  }
  const values = farFields.flatMap(rawValuesOf).concat(others)
  const [, peak] = extremesOf(values)
  const { symbol, size } = unit(peak, measures)
  const top = peak > 0 ? roundUpNicely((1.02 * peak) / size, [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8]) : 1
  const range: [number, number] = isLevel ? levelRange(values, dynamicRange) : [0, top]
  return {
    quantity: quantity(measures),
    unit: symbol,
    size,
    range,
    step: roundUpNicely((range[1] - range[0]) / MOST_RINGS),
    valuesOf: (farField) => rawValuesOf(farField).map((raw) => raw / size),
  }
}

/** Whether a far field's peak lies on the axis. */
export function fitsAxis(farField: FarField, { range: [foot, top], valuesOf }: ValueAxis): boolean {
  const [, peak] = extremesOf(valuesOf(farField))
  return peak <= top && peak > foot
}

/** The view that a document has saved, with the defaults for what it leaves out. */
export function savedFarFieldView({ figure = {} }: FarFieldPlotSettings = {}): FarFieldView {
  const { form, scale, dynamicRange, phase } = { ...DEFAULT_FAR_FIELD_VIEW, ...figure }
  const isKnown = (name: string): name is FarFieldScaleId => Object.hasOwn(SCALES, name)
  return { form, scale: isKnown(scale) ? scale : DEFAULT_FAR_FIELD_VIEW.scale, dynamicRange, phase }
}
