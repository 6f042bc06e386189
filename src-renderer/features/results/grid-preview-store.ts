import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import type { GridPreview, GridView } from '@shared/solver-api'
import { issuesOf } from '@renderer/scene/issues'
import { connectToWorker } from '@renderer/solver/connect'
import type { JobKind } from '@renderer/solver/job'
import { useJob } from '@renderer/solver/jobs-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'

const PREVIEW_JOB: JobKind<null, GridPreview[]> = {
  noun: 'preview',
  failureNote: 'Your scene is unharmed.',
  issues: issuesOf,
  async run({ scene }, { connect }) {
    const outcome = await connect(connectToWorker).previewGrids(scene)
    return 'issues' in outcome ? outcome : { result: outcome.previews }
  },
}

/** Grids generated without solving. They have a worker of their own, so they and a solve do not wait for each other. */
export const useGridPreviewStore = defineStore('grid-preview', () => {
  const solutions = useSolutionStore()
  const { result: previews, running: busy, failure, start, forget: close } = useJob(PREVIEW_JOB)

  /** The grids that the canvas draws. */
  const views = computed((): GridView[] => previews.value?.map(({ view }) => view) ?? solutions.solution?.grids ?? [])
  const isRefusedForFold = computed(() => solutions.issues.some(({ cause }) => cause === 'folded-grid'))

  watch(() => solutions.sceneWaves, close, { flush: 'sync' })

  return { previews, failure, busy, views, isRefusedForFold, generate: (): void => start(null), close }
})
