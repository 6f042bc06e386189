import type { Scene } from '../../src-shared/scene/schema'

const LABELS = new Set(['$schema', 'name', 'description'])

/** Equal for scenes that have the same solution: it leaves out what only labels them. */
export function physicsKey(scene: Scene): string {
  return JSON.stringify(scene, (key, value: unknown) => (LABELS.has(key) ? undefined : value))
}
