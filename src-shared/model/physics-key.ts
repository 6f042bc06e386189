import type { Scene } from '@shared/document/schema'
import { problemOf } from './problem'

function computeKey(scene: Scene): string {
  const { bodies, ...problem } = problemOf(scene)
  // A problem has only the wavenumber, but results also state the frequency and times. Labels are only for messages.
  return JSON.stringify([scene.wave, problem, bodies], (key, value: unknown) => (key === 'label' ? undefined : value))
}

/** The scenes of the store are frozen, so their keys can be kept. */
const keys = new WeakMap<Scene, string>()

/** Equal for scenes that pose the same problem, and so have the same solution. */
export function physicsKey(scene: Scene): string {
  const key = keys.get(scene) ?? computeKey(scene)
  if (Object.isFrozen(scene)) keys.set(scene, key)
  return key
}

/** Equal for scenes that have the same field everywhere, whatever their probes. */
export function wavesKey(scene: Scene): string {
  return physicsKey({ ...scene, probes: undefined })
}
