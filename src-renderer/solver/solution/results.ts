import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue'
import type { SolvedScene } from '@shared/results/solved-scene'
import { physicsKey, wavesKey } from '@shared/model/physics-key'
import { useSceneStore } from '@renderer/scene/scene-store'

export type Solution = SolvedScene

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
