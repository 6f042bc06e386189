import { defineStore } from 'pinia'
import { watch } from 'vue'
import type { Scene, Source } from '@shared/document/schema'
import { enclosedSources, PLANE_WAVE } from './advanced'
import { useSceneStore } from './scene-store'

/** A scene has an incident wave or enclosed sources. This keeps the kind that is not in use, for switching back. */
export const useSourceMemoryStore = defineStore('source-memory', () => {
  const scenes = useSceneStore()
  let lastIncident = PLANE_WAVE
  let lastEnclosed: Pick<Scene, 'source' | 'obstacles'> | null = null

  function remember({ source, obstacles }: Scene): void {
    if (source.type === 'enclosed') lastEnclosed = { source, obstacles }
    else if (source.type !== 'none') lastIncident = source
  }

  function startOver(): void {
    lastIncident = PLANE_WAVE
    lastEnclosed = null
    remember(scenes.scene)
  }

  /** The last enclosed sources, or new ones if the obstacles have changed. Null if no obstacle can hold any. */
  function enclosed(): Source | null {
    return lastEnclosed?.obstacles === scenes.scene.obstacles ? lastEnclosed.source : enclosedSources(scenes.scene)
  }

  watch(() => scenes.scene, remember, { flush: 'sync', immediate: true })
  watch(() => scenes.loads, startOver, { flush: 'sync' })
  return { incident: (): Source => lastIncident, enclosed }
})
