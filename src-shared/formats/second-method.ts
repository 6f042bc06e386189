import { hasOnlyCircles, isRevolved } from '@shared/scene/quantities'
import type { Scene } from '@shared/scene/schema'

export const NO_SECOND_METHOD = 'among bodies of revolution, only a sphere has a second method to check it against'

export function hasSecondMethod(scene: Scene): boolean {
  return !isRevolved(scene) || hasOnlyCircles(scene) || scene.source.type === 'enclosed'
}
