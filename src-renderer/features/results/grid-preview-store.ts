import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { GridPreview, GridView } from '@shared/solver-api'
import { issuesOf } from '@renderer/scene/issues'
import { asSentence } from '@shared/text/wording'
import { useJob } from '@renderer/solver/job'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'

/** Grids generated without solving. They have a worker of their own, so a solve neither delays them nor is lost. */
export const useGridPreviewStore = defineStore('grid-preview', () => {
  const scenes = useSceneStore()
  const solutions = useSolutionStore()
  const previews = shallowRef<GridPreview[] | null>(null)
  const job = useJob('Your scene is unharmed.')
  const { running: busy, failure } = job

  /** The grids that the canvas draws. */
  const views = computed((): GridView[] => previews.value?.map(({ view }) => view) ?? solutions.solution?.grids ?? [])
  const isRefusedForFold = computed(() => solutions.issues.some(({ cause }) => cause === 'folded-grid'))

  function close(): void {
    job.forget()
    previews.value = null
  }

  function generate(): void {
    close()
    const scene = scenes.scene
    const issue = issuesOf(scene).at(0)
    if (issue) {
      failure.value = asSentence(issue.message)
      return
    }
    job.start<{ previews: GridPreview[] }>(
      (api) => api.previewGrids(scene),
      (answer) => (previews.value = answer?.previews ?? null),
    )
  }

  watch(() => solutions.sceneWaves, close, { flush: 'sync' })

  return { previews, failure, busy, views, isRefusedForFold, generate, close }
})
