import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue'
import type { SolveResult, Verification } from '@shared/results/result'
import type { Scene } from '@shared/document/schema'
import type { GridView } from '@shared/solver-api'
import { physicsKey, wavesKey } from '@renderer/scene/physics-key'
import { useSceneStore } from '@renderer/scene/scene-store'

/** A result with the scene that it belongs to. The reference follows later, if at all. */
export interface Solution {
  scene: Scene
  result: SolveResult
  grids: GridView[]
  reference: Verification | null
  /** Why the last attempt at a reference gave none. */
  unverifiable?: string
}

/** The last solution, and how it stands to the scene. */
export interface Results {
  solution: ShallowRef<Solution | null>
  /** The solution, unless it is stale. */
  current: ComputedRef<Solution | null>
  stale: ComputedRef<boolean>
  /** Stale in more than its probes. */
  wavesStale: ComputedRef<boolean>
  sceneKey: ComputedRef<string>
  sceneWaves: ComputedRef<string>
  solvedKey: ComputedRef<string | undefined>
}

export function useResults(): Results {
  const scenes = useSceneStore()
  const solution = shallowRef<Solution | null>(null)
  const sceneKey = computed(() => physicsKey(scenes.scene))
  const sceneWaves = computed(() => wavesKey(scenes.scene))
  const solvedScene = computed(() => solution.value?.scene)
  const solvedKey = computed(() => solvedScene.value && physicsKey(solvedScene.value))
  const solvedWaves = computed(() => solvedScene.value && wavesKey(solvedScene.value))
  const stale = computed(() => solution.value !== null && solvedKey.value !== sceneKey.value)
  const wavesStale = computed(() => stale.value && solvedWaves.value !== sceneWaves.value)
  const current = computed(() => (stale.value ? null : solution.value))
  return { solution, current, stale, wavesStale, sceneKey, sceneWaves, solvedKey }
}
