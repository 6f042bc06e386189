import type { SceneDocument } from '@shared/document/document'
import type { Scene } from '@shared/document/schema'

/** A document, and the scene that it resolves to. */
export interface SceneState {
  readonly document: SceneDocument
  readonly scene: Scene
}
