import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { clockOf } from '@shared/analyses/pulse/clock'
import type { Pulse, PulseResult } from '@shared/analyses/pulse/pulse'
import { pulseFrom, type PulseAnalysis } from '@shared/analyses/pulse/schema'
import type { Scene } from '@shared/document/schema'
import type { FieldPart } from '@shared/figures/field/quantities'
import { MOST_CURVES } from '@shared/figures/line-plot'
import { heardProbes } from '@shared/figures/pulse'
import { whyNot } from '@shared/model/capabilities'
import { asSentence } from '@shared/text/wording'
import { useViewStore } from '@renderer/canvas/view-store'
import { useSavedAnalyses } from '@renderer/features/analysis/saved-analyses'
import { wavesKey } from '@renderer/scene/physics-key'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useJob } from '@renderer/solver/jobs-store'
import { PULSE_JOB } from './job'
import { Reel } from './reel'

/** The scene's pulses, and the job of the one on show. */
export const usePulseStore = defineStore('pulse', () => {
  const scenes = useSceneStore()
  const saved = useSavedAnalyses('pulse', () => ({}), PULSE_JOB)
  /** The one probe to plot, if not all. */
  const probe = ref<number | null>(null)

  const handle = useJob(PULSE_JOB, () => saved.id)
  const { job, running, failure, stale, cancel: stop, exportBlockedReason: hindrance } = handle
  const result = computed(() => handle.result.value?.traces ?? null)
  const reel = computed(() => handle.result.value?.reel ?? null)
  const filming = computed(() => handle.result.value?.filming)

  const next = computed(() => pulseFrom(saved.selected))
  /** Why the scene cannot have this pulse, or null if it can. */
  const refusal = computed(() => whyNot(next.value.method === 'marching' ? 'marched-pulse' : 'pulse', scenes.scene))
  const runnable = computed(() => !running.value && refusal.value === null)
  /** Out of date in more than its probes. */
  const wavesStale = computed(() => stale.value && !!job.value && wavesKey(job.value.scene) !== wavesKey(scenes.scene))
  const clock = computed(() => result.value && clockOf(result.value))

  /** For beside the button that runs it. */
  const advice = computed(() => {
    if (scenes.scene.obstacles.length === 0) return 'Draw an obstacle first.'
    if (refusal.value) return asSentence(refusal.value)
    return result.value && saved.hasNewSettings ? 'Run to apply these settings.' : null
  })

  /** Every export takes the pulse from here. */
  function finished(): { result: PulseResult; reel: Reel; scene: Scene } {
    if (hindrance.value || !result.value || !reel.value) throw new Error(hindrance.value ?? 'The pulse has no frames.')
    return { result: result.value, reel: reel.value, scene: scenes.scene }
  }

  function plottedProbes(part: FieldPart): number[] {
    const heard = result.value ? heardProbes(result.value, part) : []
    return probe.value !== null && heard.includes(probe.value) ? [probe.value] : heard.slice(0, MOST_CURVES)
  }

  /** An undefined setting goes back to its default. */
  function change<Key extends keyof Pulse & keyof PulseAnalysis>(key: Key, value: PulseAnalysis[Key]): void {
    saved.update('change pulse', (draft) =>
      value === undefined ? Reflect.deleteProperty(draft, key) : (draft[key] = value),
    )
  }

  function start(): void {
    probe.value = null
    saved.keep()
    handle.start({ pulse: next.value, viewport: useViewStore().viewport })
  }

  return {
    saved,
    change,
    probe,
    next,
    job,
    filming,
    result,
    reel,
    clock,
    failure,
    running,
    runnable,
    stale,
    wavesStale,
    advice,
    hindrance,
    finished,
    plottedProbes,
    start,
    stop,
  }
})
