import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { withoutPins } from '../../src-shared/scene/pins'
import type { GridPreview, GridView, PreviewOutcome } from '../../src-shared/solver-api'
import { asSentence, problemsOf } from '../scene/problems'
import { connectToWorker } from '../solver/connect'
import { describeFailure } from '../solver/failure'
import type { Connection } from '../solver/solver-client'
import { useSceneStore } from './scene'
import { useSolutionStore } from './solution'

/** Grids generated without solving. They have a worker of their own, so a solve neither delays them nor is lost. */
export const useGridPreviewStore = defineStore('grid-preview', () => {
  const [scenes, solutions] = [useSceneStore(), useSolutionStore()]
  const previews = shallowRef<GridPreview[] | null>(null)
  const failure = ref<string | null>(null)
  const busy = ref(false)
  let connection: Connection | null = null

  /** The grids that the canvas draws. */
  const views = computed((): GridView[] => previews.value?.map(({ view }) => view) ?? solutions.solution?.grids ?? [])
  const isRefusedForFold = computed(() => solutions.problems.some(({ message }) => / nodes folds in /.test(message)))

  function close(): void {
    connection?.terminate()
    connection = previews.value = failure.value = null
    busy.value = false
  }

  function finish(outcome: PreviewOutcome): void {
    close()
    if ('problems' in outcome) failure.value = asSentence(outcome.problems[0].message)
    else previews.value = outcome.previews
  }

  async function generate(): Promise<void> {
    close()
    const scene = withoutPins(scenes.scene)
    const problems = problemsOf(scene)
    if (problems.length > 0) return finish({ problems })
    const failed = (error: unknown): PreviewOutcome => ({ problems: [{ path: [], message: describeFailure(error) }] })
    const mine = (connection = connectToWorker((error) => finish(failed(error))))
    busy.value = true
    const outcome = await mine.api.previewGrids(scene).catch(failed)
    if (connection === mine) finish(outcome)
  }

  watch(() => solutions.sceneWaves, close, { flush: 'sync' })

  return { previews, failure, busy, views, isRefusedForFold, generate, close }
})
