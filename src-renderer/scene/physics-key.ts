import type { Scene } from '@shared/document/schema'

const IGNORED = new Set(['$schema', 'name', 'description', 'preset'])

/** Equal for scenes that have the same solution: it leaves out what the solver does not read. */
export function physicsKey(scene: Scene): string {
  return JSON.stringify(scene, (key, value: unknown) => (IGNORED.has(key) ? undefined : value))
}

/** Equal for scenes that have the same waves everywhere: probes only read them. */
export function wavesKey(scene: Scene): string {
  return physicsKey({ ...scene, probes: undefined })
}
