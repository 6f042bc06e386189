import type { Surface, SurfaceOf } from '@shared/document/schema'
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
  /** What it is when left out: zero unless given. Words stand for no number, such as "endless". */
  absent?: number | string
  /** It may be a formula in the shape's x and y. */
  isGraded?: true
  /** It may be [re, im], and this describes the real part. */
  isComplex?: true
  /** The only porous model that reads it. */
  model?: SurfaceOf<'porous'>['model']
  /** The ends of a sweep that is worth offering, about the present value. */
  sweep(value: number): [from: number, to: number]
}

type NumbersOf<Type> = Record<Exclude<keyof Extract<Surface, { type: Type }>, 'type' | 'model'>, SurfaceNumber>

const aroundValue = (value: number): [number, number] => [value / 2, 1.5 * value]

const FLUID: NumbersOf<'penetrable'> = {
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
}

const PORES = { model: 'johnson-champoux-allard', sweep: aroundValue } as const
const PORE_LENGTH = { ...PORES, quantity: 'length', rule: { positive: true }, absent: 'estimated' } as const

const POROUS: NumbersOf<'porous'> = {
  flowResistivity: {
    label: 'Flow resistivity',
    caption: 'Resistivity',
    quantity: 'flowResistivity',
    rule: { least: 1, most: 1e12 },
    sweep: (value) => [value / 4, 4 * value],
  },
  porosity: {
    ...PORES,
    label: 'Porosity',
    quantity: 'ratio',
    rule: { least: 0.01, most: 1 },
    absent: 0.98,
    sweep: (value) => [Math.max(0.01, value / 2), 1],
  },
  tortuosity: {
    ...PORES,
    label: 'Tortuosity',
    quantity: 'ratio',
    rule: { least: 1, most: 100 },
    absent: 1,
    sweep: (value) => [1, 2 * value],
  },
  viscousLength: {
    ...PORE_LENGTH,
    label: 'Viscous length',
    caption: 'Viscous Λ',
    hint: 'Left out, it is that of cylindrical pores',
  },
  thermalLength: {
    ...PORE_LENGTH,
    label: 'Thermal length',
    caption: 'Thermal Λ′',
    hint: 'Left out, it is twice the viscous length',
  },
}

const RELATIVE: Omit<SurfaceNumber, 'label'> = {
  hint: 'Relative to that of vacuum',
  quantity: 'ratio',
  rule: {},
  isComplex: true,
  sweep: (value) => [value - Math.abs(value) / 2, value + (Math.abs(value) / 2 || 1)],
}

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
  lining: {
    ...POROUS,
    thickness: {
      label: 'Thickness',
      hint: 'Of the layer. Leave it out for one so deep that nothing comes back',
      quantity: 'length',
      rule: { positive: true },
      absent: 'endless',
      sweep: (value) => [value / 5, 2 * value],
    },
  },
  vibrating: {
    velocity: { label: 'Velocity', quantity: 'speed', rule: {}, absent: 1, sweep: (value) => [0, 2 * value || 1] },
    phase: { label: 'Phase', quantity: 'angle', rule: {}, sweep: () => [-180, 180] },
    along: {
      label: 'Direction of motion',
      caption: 'Along',
      hint: 'A rigid piston moves this way, in the shape’s frame. Leave it out for a wall that moves along its normal',
      quantity: 'angle',
      rule: {},
      absent: 'the normal',
      sweep: () => [0, 180],
    },
  },
  penetrable: {
    densityRatio: { ...FLUID.densityRatio, isGraded: true },
    speedRatio: { ...FLUID.speedRatio, isGraded: true },
    loss: FLUID.loss,
  },
  porous: POROUS,
  elastic: {
    densityRatio: FLUID.densityRatio,
    speedRatio: { ...FLUID.speedRatio, hint: 'Speed of compression waves inside, over the speed of sound outside' },
    shearSpeedRatio: {
      ...FLUID.speedRatio,
      label: 'Shear speed ratio',
      caption: 'Shear ratio',
      hint: 'Speed of shear waves inside, over the speed of sound outside',
      sweep: (value) => [value / 2, 1.2 * value],
    },
    loss: FLUID.loss,
  },
  conductor: {},
  dielectric: {
    permittivity: { ...RELATIVE, label: 'Permittivity' },
    permeability: { ...RELATIVE, label: 'Permeability', absent: 1 },
  },
}

export interface SurfaceValue extends SurfaceNumber {
  key: string
  /** Of a complex number: 0 for the real part and 1 for the imaginary. */
  component?: 0 | 1
  /** Null where `absent` is a word, and for a formula. */
  value: number | null
  /** In x and y. */
  formula?: string
}

function valuesOf(key: string, number: SurfaceNumber, given: unknown): SurfaceValue[] {
  if (typeof given === 'string') return [{ ...number, key, value: null, formula: given }]
  const value = given ?? number.absent ?? 0
  if (!number.isComplex) return [{ ...number, key, value: typeof value === 'number' ? value : null }]
  const [re, im = 0] = [value].flat().map(Number)
  const imaginary: SurfaceNumber = {
    label: `${number.label}, imaginary part`,
    hint: 'Loss is positive',
    quantity: 'ratio',
    rule: { least: 0 },
    sweep: (present) => [0, Math.max(1, 2 * present)],
  }
  return [
    { ...number, key, component: 0, value: re },
    { ...imaginary, key, component: 1, value: im },
  ]
}

/** A surface's numbers with their values, less those that its porous model does not read. */
export function numbersOfSurface(surface: Surface): SurfaceValue[] {
  const given: Record<string, unknown> = surface
  return Object.entries<SurfaceNumber>(SURFACE_NUMBERS[surface.type])
    .filter(([, { model }]) => !model || model === given.model)
    .flatMap(([key, number]) => valuesOf(key, number, given[key]))
}

/** Undefined leaves the number out. A real number stays one until it gets an imaginary part. */
export function withSurfaceNumber<Kind extends Surface>(
  surface: Kind,
  { key, component }: Pick<SurfaceValue, 'key' | 'component'>,
  value: number | string | undefined,
): Kind {
  const next = { ...surface, [key]: value }
  if (value === undefined) Reflect.deleteProperty(next, key)
  const isPair = Array.isArray(Reflect.get(surface, key))
  if (component === undefined || (component === 0 && !isPair)) return next
  const pair = numbersOfSurface(surface).filter((number) => number.key === key)
  return { ...next, [key]: pair.map((number) => (number.component === component ? value : number.value)) }
}

/** The numbers that the new model does not read are dropped. */
export function withPorousModel<Kind extends SurfaceOf<'porous' | 'lining'>>(
  surface: Kind,
  model: Kind['model'],
): Kind {
  const next = { ...surface, model }
  for (const [key, number] of Object.entries(POROUS))
    if (number.model && number.model !== model) Reflect.deleteProperty(next, key)
  return next
}
