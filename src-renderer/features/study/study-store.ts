import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Scene } from '@shared/document/schema'
import { isMeasured, type StudyKind, type StudyProgress, type StudyResult } from '@shared/analyses/study/study'
import { wavesKey } from '@renderer/scene/physics-key'
import { useJob } from '@renderer/solver/job'
import { readStudy, type StudyTexts } from './kinds'
import { useSceneStore } from '@renderer/scene/scene-store'

/** The next study and the last one, which runs beside the live solver and knows when the scene has left it behind. */
export const useStudyStore = defineStore('study', () => {
  const scenes = useSceneStore()
  const kind = ref<StudyKind>('resolution')
  const texts = ref<StudyTexts>({})
  const studied = shallowRef<Scene | null>(null)
  /** Null until the reference is known. */
  const result = shallowRef<StudyResult | null>(null)
  const done = ref(0)
  const total = ref(0)
  const finished = ref(false)
  const job = useJob('The rows so far are kept.')
  const { running, failure, cancel } = job

  const plan = computed(() => readStudy(kind.value, texts.value))
  const runnable = computed(() => !running.value && 'study' in plan.value && scenes.scene.obstacles.length > 0)
  const stale = computed(() => studied.value !== null && wavesKey(studied.value) !== wavesKey(scenes.scene))
  const rows = computed(() => result.value?.series.flatMap((series) => series.rows) ?? [])
  /** How far it has come. One march gives a whole series of rows. */
  const extent = computed(
    () => `${done.value} of ${total.value} ${result.value?.kind === 'reflection' ? 'marches' : 'rows'}`,
  )

  /** Why it cannot be exported now, if it cannot. */
  const hindrance = computed(() => {
    if (running.value) return 'The study is still running.'
    if (!rows.value.some(isMeasured)) return 'No study has measured anything yet.'
    return stale.value ? 'The study is out of date. Run it again.' : null
  })

  function forget(): void {
    job.forget()
    studied.value = result.value = null
    finished.value = false
    done.value = 0
  }

  /** A file made of it must say that rows are missing. */
  function cutShort(partial: StudyResult): StudyResult {
    const warning = `The study was stopped after ${extent.value}.`
    return { ...partial, warnings: [...partial.warnings, warning] }
  }

  function onRow(progress: StudyProgress): void {
    result.value = progress.result
    done.value = progress.done
    total.value = progress.total
  }

  function start(): void {
    if (!('study' in plan.value)) return
    forget()
    const scene = scenes.scene
    const { study } = plan.value
    studied.value = scene
    job.start<{ result: StudyResult }>(
      (api, heeding) => api.study(scene, study, heeding(onRow)),
      (answer) => {
        finished.value = answer !== null
        result.value = answer?.result ?? (result.value && cutShort(result.value))
      },
    )
  }

  return {
    kind,
    texts,
    plan,
    studied,
    result,
    rows,
    done,
    total,
    extent,
    running,
    runnable,
    finished,
    failure,
    stale,
    hindrance,
    start,
    cancel,
    forget,
  }
})
