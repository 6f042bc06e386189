import type { Obstacle } from '@shared/document/schema'
import { inputError } from '@shared/input-error'
import { listed } from '@shared/text/wording'
import { crescent, pacman } from './arcs'
import { epicycloid, kite, limacon, rose, star } from './curves'
import { quadraticResidue } from './diffuser'
import { isCount, type GalleryEntry, type Parameters } from './entry'
import { conicalHorn, exponentialHorn, osseHorn, rolledHorn } from './horns'
import { naca } from './naca'

/** Scene files hold these names and their parameters' keys, so neither may change. */
export const GALLERY: Record<string, GalleryEntry> = {
  kite,
  star,
  rose,
  limacon,
  epicycloid,
  crescent,
  pacman,
  naca,
  diffuser: quadraticResidue,
  'conical-horn': conicalHorn,
  'exponential-horn': exponentialHorn,
  'os-se': osseHorn,
  'r-osse': rolledHorn,
}

export type Preset = NonNullable<Obstacle['preset']>

export function initialParameters({ parameters }: GalleryEntry, size: number): Parameters {
  return { size, ...Object.fromEntries(parameters.map(({ key, initial }) => [key, initial])) }
}

export function fromPreset(preset: Preset): Required<Pick<Obstacle, 'shape' | 'preset'>> {
  return { shape: GALLERY[preset.name].shape(preset.parameters), preset }
}

/** An obstacle's preset, unless a file has given it one that is unknown or that does not make its shape. */
export function presetOf({ shape, preset }: Pick<Obstacle, 'shape' | 'preset'>): Preset | null {
  if (!preset || !Object.hasOwn(GALLERY, preset.name) || !(preset.parameters.size > 0)) return null
  const inRange = GALLERY[preset.name].parameters.every((parameter) => {
    const value = preset.parameters[parameter.key]
    return value >= parameter.least && value <= parameter.most && (!isCount(parameter) || Number.isInteger(value))
  })
  return inRange && JSON.stringify(fromPreset(preset).shape) === JSON.stringify(shape) ? preset : null
}

/** The shape of a preset as a file may give it. Throws an InputError whose path starts inside the preset. */
export function checkedShapeOf({ name, parameters }: Preset): Obstacle['shape'] {
  if (!Object.hasOwn(GALLERY, name)) throw inputError(`expected ${listed(Object.keys(GALLERY), 'or')}`, ['name'])
  function demand(key: string, wanted: string, isMet: (value: number) => boolean): void {
    const value: unknown = parameters?.[key]
    if (typeof value === 'number' && isMet(value)) return
    const cause = value === undefined ? `missing; it must be ${wanted}` : `must be ${wanted}, not ${value}`
    throw inputError(cause, ['parameters', key])
  }
  demand('size', 'above zero', (size) => size > 0)
  for (const parameter of GALLERY[name].parameters) {
    const { key, least, most } = parameter
    demand(key, `from ${least} to ${most}`, (value) => value >= least && value <= most)
    if (isCount(parameter)) demand(key, 'a whole number', Number.isInteger)
  }
  return GALLERY[name].shape(parameters)
}
