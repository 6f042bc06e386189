import { hasOnlyCircles, isRevolved } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'

export const NO_SECOND_METHOD = 'among bodies of revolution, only a sphere has a second method to check it against'

export function hasSecondMethod(scene: Scene): boolean {
  return !isRevolved(scene) || hasOnlyCircles(scene) || scene.source.type === 'enclosed'
}
