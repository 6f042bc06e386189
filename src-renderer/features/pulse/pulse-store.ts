import { defineStore } from 'pinia'
import { computed, ref, shallowReactive } from 'vue'
import { pulseRefusals } from '@shared/analyses/pulse/check'
import { clockOf } from '@shared/analyses/pulse/clock'
import { hasMedium } from '@shared/analyses/pulse/medium'
import { needsKSpace, type Pulse, type PulseResult } from '@shared/analyses/pulse/pulse'
import { pulseFrom, type PulseAnalysis } from '@shared/analyses/pulse/schema'
import type { Scene } from '@shared/document/schema'
import type { LineChart } from '@shared/figures/chart'
import type { FieldPart } from '@shared/figures/field/quantities'
import type { Figure } from '@shared/figures/figure'
import { MOST_CURVES } from '@shared/figures/line-plot'
import { heardProbes } from '@shared/figures/pulse'
import { wavesKey } from '@shared/model/physics-key'
import { asSentence } from '@shared/text/wording'
import { useViewStore } from '@renderer/canvas/view-store'
import { useSavedAnalyses } from '@renderer/features/analysis/saved-analyses'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useJob, useJobStore } from '@renderer/solver/jobs-store'
import { PulseFrames } from './frames'
import { PULSE_JOB, type FilmedPulse } from './job'
import { usePulseComparisons } from './pulse-comparisons'

const FRAMES_DROPPED = 'Only the pulse that was run last keeps its frames. Run this one again to see them.'

/** The scene's pulses, and the job of the one on show. */
export const usePulseStore = defineStore('pulse', () => {
  const scenes = useSceneStore()
  const saved = useSavedAnalyses('pulse', () => ({}), PULSE_JOB)
  /** The one probe to plot, if not all. */
  const probe = ref<number | null>(null)

  const handle = useJob(PULSE_JOB, () => saved.id)
  const { job, running, failure, stale, cancel: stop, exportBlockedReason } = handle
  const result = computed(() => handle.result.value?.traces ?? null)
  /** Of each pulse that is running, by its id. */
  const drafts = shallowReactive(new Map<string, Omit<FilmedPulse, 'traces'>>())
  const filmed = computed(() => handle.result.value ?? drafts.get(saved.id))
  const frames = computed(() => filmed.value?.frames ?? null)
  const framesAbsence = computed(() => (result.value && !frames.value ? FRAMES_DROPPED : null))
  const filming = computed(() => filmed.value?.filming)

  const next = computed(() => pulseFrom(saved.selected))
  /** Why the scene cannot have this pulse, or null if it can. */
  const refusal = computed(() => pulseRefusals(scenes.scene, next.value).at(0)?.message ?? null)
  const medium = computed(() => (hasMedium(next.value.medium) ? next.value.medium : undefined))
  const runnable = computed(() => !running.value && refusal.value === null)
  /** Out of date in more than its probes. */
  const wavesStale = computed(() => stale.value && !!job.value && wavesKey(job.value.scene) !== wavesKey(scenes.scene))
  const clock = computed(() => {
    if (result.value) return clockOf(result.value)
    if (!frames.value || !job.value) return null
    return clockOf({ timeUnit: 'frequency' in job.value.scene.wave ? 's' : 'm', times: frames.value.film.times })
  })

  /** For beside the button that runs it. */
  const advice = computed(() => {
    if (scenes.scene.obstacles.length === 0 && !needsKSpace(next.value))
      return 'Draw an obstacle first, or give a medium.'
    if (refusal.value) return asSentence(refusal.value)
    return result.value && saved.hasNewSettings ? 'Run to apply these settings.' : null
  })

  /** Every export takes the pulse from here. */
  function finished(): { result: PulseResult; scene: Scene } {
    if (exportBlockedReason.value || !result.value) throw new Error(exportBlockedReason.value ?? undefined)
    return { result: result.value, scene: scenes.scene }
  }

  function finishedWithFrames(): { result: PulseResult; scene: Scene; frames: PulseFrames } {
    const pulse = finished()
    if (!frames.value) throw new Error(FRAMES_DROPPED)
    return { ...pulse, frames: frames.value }
  }

  function plottedProbes(part: FieldPart): number[] {
    const heard = result.value ? heardProbes(result.value, part) : []
    return probe.value !== null && heard.includes(probe.value) ? [probe.value] : heard.slice(0, MOST_CURVES)
  }

  const { figureOf, awaited, notes } = usePulseComparisons(job)

  /** A plot with the variants and pins laid over it, if there are any. Traces are compared in the total field at one probe. */
  function comparedFigure(plot: 'echo' | 'echo-spectrum' | 'probe-traces', part: FieldPart): Figure<LineChart> | null {
    if (plot !== 'probe-traces') return figureOf(plot)
    const probes = plottedProbes(part)
    return part === 'total' && probes.length === 1 ? figureOf({ probe: probes[0] }) : null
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
    // Frames take up to 160 MB, so the other pulses keep only their traces.
    for (const other of useJobStore().allOf(PULSE_JOB)) other.result &&= { ...other.result, frames: null }
    const { id } = saved
    handle.start({
      pulse: next.value,
      viewport: useViewStore().viewport,
      onDraft: (draft) => void (draft ? drafts.set(id, draft) : drafts.delete(id)),
    })
  }

  return {
    saved,
    change,
    probe,
    next,
    medium,
    job,
    filming,
    result,
    frames,
    clock,
    failure,
    running,
    runnable,
    stale,
    wavesStale,
    advice,
    exportBlockedReason,
    framesAbsence,
    finished,
    finishedWithFrames,
    plottedProbes,
    comparedFigure,
    awaited,
    notes,
    start,
    stop,
  }
})
