import { sceneAt } from '@shared/analyses/sweep/parameters'
import type { SweepRun } from '@shared/analyses/sweep/run'
import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { physicsKey } from '@renderer/scene/physics-key'

/** Whether a scene would give the same sweep: it may differ in the swept numbers, which every point sets anyway. */
export function describesScene({ scene: swept, sweep }: Pick<SweepRun, 'scene' | 'sweep'>, scene: Scene): boolean {
  if (physicsKey(scene) === physicsKey(swept)) return true
  try {
    return physicsKey(sceneAt(scene, sweep, 0)) === physicsKey(sceneAt(swept, sweep, 0))
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}
