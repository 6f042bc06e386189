import type { Obstacle } from '@shared/document/schema'
import { crescent, pacman } from './arcs'
import { epicycloid, kite, limacon, rose, star } from './curves'
import { isCount, type GalleryEntry, type Parameters } from './entry'
import { naca } from './naca'

/** Scene files hold these names and their parameters' keys, so neither may change. */
export const GALLERY: Record<string, GalleryEntry> = { kite, star, rose, limacon, epicycloid, crescent, pacman, naca }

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
