import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { capabilityOfStudy, isMeasured, type StudyKind } from '@shared/analyses/study/study'
import { whyNot } from '@shared/model/capabilities'
import { useSavedAnalyses } from '@renderer/features/analysis/saved-analyses'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useJob } from '@renderer/solver/jobs-store'
import { STUDY_JOB } from './job'
import { readStudy, setField, textsOf, type StudyField, type StudyTexts } from './kinds'

/** The scene's studies, and the job of the one on show. */
export const useStudyStore = defineStore('study', () => {
  const scenes = useSceneStore()
  const saved = useSavedAnalyses('study', () => ({ kind: 'resolution' as const }), STUDY_JOB)
  /** Entries that cannot be read, and so cannot be saved. */
  const unread = ref<StudyTexts>({})
  const kind = computed(() => saved.selected.kind)
  const texts = computed(() => ({ ...textsOf(saved.selected), ...unread.value }))
  const handle = useJob(STUDY_JOB, () => saved.id)
  const { job, result, running, failure, stale, cancel } = handle

  const plan = computed(() => readStudy(kind.value, texts.value))
  /** Why the scene cannot have such a study, or null if it can. */
  const whyNotKind = (of: StudyKind): string | null => whyNot(capabilityOfStudy(of), scenes.scene)
  const refusal = computed(() => whyNotKind(kind.value))
  const runnable = computed(() => !running.value && 'study' in plan.value && refusal.value === null)
  const rows = computed(() => result.value?.series.flatMap((series) => series.rows) ?? [])
  const exportBlockedReason = computed(() =>
    running.value || rows.value.some(isMeasured)
      ? handle.exportBlockedReason.value
      : 'No study has measured anything yet.',
  )

  function start(): void {
    if (!('study' in plan.value)) return
    saved.keep()
    handle.start(plan.value.study)
  }

  function setKind(next: StudyKind): void {
    saved.update('change study', (draft) => (draft.kind = next))
  }

  function setText(field: StudyField, text: string): void {
    Reflect.deleteProperty(unread.value, field)
    saved.update('change study', (draft) => setField(draft, field, text) || (unread.value[field] = text))
  }

  watch([() => saved.id, () => scenes.loads], () => (unread.value = {}), { flush: 'sync' })

  return {
    saved,
    setKind,
    setText,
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
    exportBlockedReason,
    start,
    cancel,
  }
})
