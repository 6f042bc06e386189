import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { capabilityOfStudy, isMeasured, type StudyKind } from '@shared/analyses/study/study'
import { whyNot } from '@shared/model/capabilities'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useJob } from '@renderer/solver/jobs-store'
import { STUDY_JOB } from './job'
import { readStudy, type StudyTexts } from './kinds'

/** The settings of the study, and its job. */
export const useStudyStore = defineStore('study', () => {
  const scenes = useSceneStore()
  const kind = ref<StudyKind>('resolution')
  const texts = ref<StudyTexts>({})
  const handle = useJob(STUDY_JOB)
  const { job, result, running, failure, stale, cancel } = handle

  const plan = computed(() => readStudy(kind.value, texts.value))
  /** Why the scene cannot have such a study, or null if it can. */
  const whyNotKind = (of: StudyKind): string | null => whyNot(capabilityOfStudy(of), scenes.scene)
  const refusal = computed(() => whyNotKind(kind.value))
  const runnable = computed(() => !running.value && 'study' in plan.value && refusal.value === null)
  const rows = computed(() => result.value?.series.flatMap((series) => series.rows) ?? [])
  const hindrance = computed(() =>
    running.value || rows.value.some(isMeasured)
      ? handle.exportBlockedReason.value
      : 'No study has measured anything yet.',
  )

  function start(): void {
    if ('study' in plan.value) handle.start(plan.value.study)
  }

  return {
    kind,
    texts,
    plan,
    whyNotKind,
    refusal,
    job,
    result,
    rows,
    running,
    runnable,
    failure,
    stale,
    hindrance,
    start,
    cancel,
  }
})
