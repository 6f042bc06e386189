import { isRevolved, waveKindOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { formatLength } from '@shared/units/format'
import { surfaceText } from './surface-text'

/** What the wall that bounds the fluid is called in a scene of this kind. */
export function wallName(scene: Scene): string {
  const type = scene.surroundings?.type
  if (type === 'duct') return 'Duct wall'
  if (type === 'periodic') return 'Wall'
  if (waveKindOf(scene.wave) === 'water') return 'Coast'
  return isRevolved(scene) || scene.source.type === 'none' ? 'Baffle' : 'Ground'
}

export function surroundingsText(scene: Scene): string {
  const { surroundings = { type: 'free' } } = scene
  switch (surroundings.type) {
    case 'free':
      return 'Free space'
    case 'ground':
      return `${wallName(scene)} at ${isRevolved(scene) ? 'x' : 'y'} = 0: ${surfaceText(surroundings.surface)}`
    case 'duct':
      return `${isRevolved(scene) ? 'Round' : 'Flat'} duct with hard walls, ${formatLength(surroundings.width, 6)} across`
    case 'periodic': {
      const wall = surroundings.ground ? `, on a wall at y = 0: ${surfaceText(surroundings.ground)}` : ''
      return `Row that repeats every ${formatLength(surroundings.period, 6)} along x${wall}`
    }
  }
}
