import type { Scene } from '@shared/document/schema'
import { wallOf, type Wall } from './surfaces'

/** What bounds the fluid, besides the bodies. A ground lies below y = 0, or behind x = 0 in an axisymmetric scene. */
export type Surroundings =
  | { type: 'free'; ground?: undefined }
  | { type: 'ground'; ground: Wall }
  | { type: 'duct'; width: number; ground?: undefined }
  | { type: 'periodic'; period: number; ground?: Wall }

export function surroundingsOfScene({ surroundings = { type: 'free' }, wave }: Scene): Surroundings {
  switch (surroundings.type) {
    case 'ground':
      return { type: 'ground', ground: wallOf(surroundings.surface, wave) }
    case 'periodic': {
      const { period, ground } = surroundings
      return { type: 'periodic', period, ...(ground && { ground: wallOf(ground, wave) }) }
    }
    default:
      return surroundings
  }
}

/** A duct or a grating sends waves away as a few modes, and has no far field. */
export const isGuide = ({ type }: Pick<Surroundings, 'type'>): boolean => type === 'duct' || type === 'periodic'
