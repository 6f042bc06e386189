import { sourcePoints } from '@shared/document/quantities'
import { useSceneStore } from './scene-store'
import { useSelectionStore } from './selection-store'

/** No command may change the scene or the selection under a drag. */
export const isAtRest = (): boolean => !useSceneStore().inGesture

export const hasSelection = (): boolean => isAtRest() && useSelectionStore().items.length > 0

/** A scene has one source, which can be neither copied nor deleted. */
export const canCopy = (): boolean => isAtRest() && useSelectionStore().items.some(({ kind }) => kind !== 'source')

/** Several sources can be deleted down to the last. */
export function canDelete(): boolean {
  return canCopy() || (hasSelection() && sourcePoints(useSceneStore().scene.source).length > 1)
}
