import type { Surface } from '@shared/document/schema'
import type { NumberRule } from '@shared/units/entry'
import type { Quantity } from '@shared/units/quantities'

/** How one of a surface's numbers is named and entered. */
export interface SurfaceNumber {
  label: string
  /** For the narrow column of the properties panel, where the label is too long or needs its symbol. */
  caption?: string
  hint?: string
  quantity: Quantity
  rule: NumberRule
  /** The ends of a sweep that is worth offering, about the present value. */
  sweep(value: number): [from: number, to: number]
}

type NumbersOf<Type> = Record<Exclude<keyof Extract<Surface, { type: Type }>, 'type'>, SurfaceNumber>

const aroundValue = (value: number): [number, number] => [value / 2, 1.5 * value]

/** The editor, the sweeps and the report all read this, and the type checker finds a number that it lacks. */
const SURFACE_NUMBERS: { [Type in Surface['type']]: NumbersOf<Type> } = {
  soft: {},
  hard: {},
  robin: {
    hardness: {
      label: 'Hardness',
      caption: 'Hardness Z',
      quantity: 'ratio',
      rule: { least: 0, most: 1 },
      sweep: () => [0, 1],
    },
  },
  impedance: {
    resistance: {
      label: 'Resistance',
      quantity: 'impedance',
      rule: { least: 0 },
      sweep: (value) => [0, Math.max(5, 2 * value)],
    },
    reactance: {
      label: 'Reactance',
      quantity: 'impedance',
      rule: {},
      sweep: (value) => [-Math.max(2.5, 2 * Math.abs(value)), Math.max(2.5, 2 * Math.abs(value))],
    },
  },
  penetrable: {
    densityRatio: {
      label: 'Density ratio',
      caption: 'ρ ratio',
      hint: 'Density inside over outside',
      quantity: 'ratio',
      rule: { least: 1e-6, most: 1e6 },
      sweep: aroundValue,
    },
    speedRatio: {
      label: 'Speed ratio',
      caption: 'c ratio',
      hint: 'Speed of sound inside over outside',
      quantity: 'ratio',
      rule: { least: 1e-3, most: 1e3 },
      sweep: aroundValue,
    },
    loss: {
      label: 'Loss',
      hint: 'Im k over Re k inside: 0.01 is 0.55 dB a wavelength',
      quantity: 'ratio',
      rule: { least: 0, most: 100 },
      sweep: (value) => [0, Math.max(0.1, 2 * value)],
    },
  },
}

/** A surface's numbers with their values. One that is left out is zero. */
export function numbersOfSurface(surface: Surface): (SurfaceNumber & { key: string; value: number })[] {
  const values: Record<string, unknown> = surface
  return Object.entries<SurfaceNumber>(SURFACE_NUMBERS[surface.type]).map(([key, number]) => ({
    ...number,
    key,
    value: Number(values[key] ?? 0),
  }))
}
