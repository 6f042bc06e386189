import { inject, type InjectionKey } from 'vue'
import type { Scene } from '@shared/document/schema'

/** What a field needs of the open scene, such as its wavelength. The app provides it, since ui/ knows no scene store. */
export interface SceneContext {
  readonly scene: Scene
}

export const SCENE_CONTEXT: InjectionKey<SceneContext> = Symbol('scene')

export function useSceneContext(): SceneContext {
  const context = inject(SCENE_CONTEXT)
  if (!context) throw new Error('The app has not provided the scene.')
  return context
}
