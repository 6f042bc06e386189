import { parametersAt, variesParameters } from '@shared/analyses/sweep/document-axes'
import { sceneAt } from '@shared/analyses/sweep/parameters'
import type { Sweep } from '@shared/analyses/sweep/sweep'
import type { SceneDocument } from '@shared/document/document'
import { bindingsOf } from '@shared/document/formulas'
import { InputError } from '@shared/input-error'
import { physicsKey } from '@shared/model/physics-key'
import type { SceneState } from '@renderer/scene/scene-state'

/** How a document's scene follows from the swept parameters: its formulas, and the other parameters' definitions. */
function dependenceKey(document: SceneDocument, sweep: Sweep): string {
  return JSON.stringify([bindingsOf(document), { ...document.parameters, ...parametersAt(sweep, 0) }])
}

/** Whether the present scene would give the same sweep. It may differ in the swept numbers, which every point sets. */
export function givesSameSweep(swept: SceneState, present: SceneState, sweep: Sweep): boolean {
  const byParameters = variesParameters(sweep)
  if (byParameters && dependenceKey(swept.document, sweep) !== dependenceKey(present.document, sweep)) return false
  if (physicsKey(present.scene) === physicsKey(swept.scene)) return true
  const keyAtStart = ({ document, scene }: SceneState): string =>
    physicsKey(sceneAt(byParameters ? document : scene, sweep, 0))
  try {
    return keyAtStart(present) === keyAtStart(swept)
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}

/** Equal for designs that give the same sweep. */
export function sweepKey({ document, scene }: SceneState, sweep: Sweep): string {
  const dependence = variesParameters(sweep) ? dependenceKey(document, sweep) : ''
  try {
    return dependence + physicsKey(sceneAt(document, sweep, 0))
  } catch (error) {
    if (error instanceof InputError) return dependence + physicsKey(scene)
    throw error
  }
}
