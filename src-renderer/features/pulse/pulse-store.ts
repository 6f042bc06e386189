import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { pulseIssues } from '@shared/analyses/pulse/check'
import {
  DEFAULT_PULSE_TOLERANCE,
  type Pulse,
  type PulseEvent,
  type PulseResult,
  type Waveform,
} from '@shared/analyses/pulse/pulse'
import { DEFAULT_WAVEFORMS } from '@shared/analyses/pulse/waveforms'
import type { Scene } from '@shared/document/schema'
import type { FieldPart } from '@shared/figures/field/quantities'
import { heardProbes, MOST_TRACES } from '@renderer/figures/pulse'
import { clockOf } from '@shared/analyses/pulse/clock'
import { planFilming, type Filming } from './filming'
import { Reel } from './reel'
import { physicsKey, wavesKey } from '@renderer/scene/physics-key'
import { issuesOf } from '@renderer/scene/issues'
import { asSentence } from '@shared/text/wording'
import { useJob } from '@renderer/solver/job'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useViewStore } from '@renderer/canvas/view-store'

/** A run as it was asked for. It has no filming if it was refused. */
interface Sent extends Partial<Filming> {
  scene: Scene
  pulse: Pulse
}

/** The next pulse and the last one, which runs beside the live solver and knows when the scene has left it behind. */
export const usePulseStore = defineStore('pulse', () => {
  const scenes = useSceneStore()
  const type = ref<Waveform['type']>('ricker')
  const waveforms = ref(structuredClone(DEFAULT_WAVEFORMS))
  const method = ref<NonNullable<Pulse['method']>>('auto')
  const periods = ref<number>()
  const tolerance = ref(DEFAULT_PULSE_TOLERANCE)
  /** The one probe to plot, if not all. */
  const probe = ref<number | null>(null)

  const sent = shallowRef<Sent | null>(null)
  const result = shallowRef<PulseResult | null>(null)
  const reel = shallowRef<Reel | null>(null)
  const progress = shallowRef({ fraction: 0, activity: '' })
  const job = useJob('Your scene is unharmed.')
  const { running, failure, cancel: stop } = job

  const next = computed((): Pulse => ({
    waveform: { ...waveforms.value[type.value] },
    method: method.value,
    periods: periods.value,
    tolerance: tolerance.value,
  }))
  const runnable = computed(() => !running.value && scenes.scene.obstacles.length > 0)
  const stale = computed(() => sent.value !== null && physicsKey(sent.value.scene) !== physicsKey(scenes.scene))
  /** Stale in more than its probes. */
  const wavesStale = computed(
    () => stale.value && !!sent.value && wavesKey(sent.value.scene) !== wavesKey(scenes.scene),
  )
  const clock = computed(() => result.value && clockOf(result.value))

  /** For beside the button that runs it. */
  const advice = computed(() => {
    if (scenes.scene.obstacles.length === 0) return 'Draw an obstacle first.'
    const isChanged = result.value && JSON.stringify(sent.value?.pulse) !== JSON.stringify(next.value)
    return isChanged ? 'Run to apply these settings.' : null
  })

  /** Why it cannot be exported now, if it cannot. */
  const hindrance = computed(() => {
    if (running.value) return 'The pulse is still running.'
    if (!result.value) return 'No pulse has been run yet.'
    return stale.value ? 'The pulse is out of date. Run it again.' : null
  })

  /** Every export takes the pulse from here. */
  function finished(): { result: PulseResult; reel: Reel; scene: Scene } {
    if (hindrance.value || !result.value || !reel.value) throw new Error(hindrance.value ?? 'The pulse has no frames.')
    return { result: result.value, reel: reel.value, scene: scenes.scene }
  }

  function plottedProbes(part: FieldPart): number[] {
    const heard = result.value ? heardProbes(result.value, part) : []
    return probe.value !== null && heard.includes(probe.value) ? [probe.value] : heard.slice(0, MOST_TRACES)
  }

  function forget(): void {
    job.forget()
    sent.value = result.value = reel.value = probe.value = null
  }

  /** The frames are shown only with a result, so those of a run that failed are never seen. */
  function send(scene: Scene, pulse: Pulse): void {
    let filmed: Reel | null = null
    function onEvent(event: PulseEvent): void {
      if (event.type === 'progress') progress.value = event
      else if (event.type === 'film') filmed = new Reel(event.film)
      else filmed?.add(event.frame)
    }
    progress.value = { fraction: 0, activity: 'starting' }
    job.start<{ result: PulseResult }>(
      (api, heeding) => api.pulse(scene, pulse, heeding(onEvent)),
      (answer) => {
        result.value = answer?.result ?? null
        reel.value = answer && filmed
        filmed = null
      },
    )
  }

  /** The last frames go first, so that the page never holds two films. */
  function start(): void {
    forget()
    const scene = scenes.scene
    const pulse = next.value
    const issue = issuesOf(scene).at(0) ?? pulseIssues(scene, pulse).at(0)
    if (issue) {
      sent.value = { scene, pulse }
      failure.value = asSentence(issue.message)
      return
    }
    const filming = planFilming(scene, pulse, useViewStore().viewport)
    sent.value = { scene, pulse, ...filming }
    send(scene, { ...pulse, frames: filming.frames })
  }

  return {
    type,
    waveforms,
    method,
    periods,
    tolerance,
    probe,
    next,
    sent,
    result,
    reel,
    clock,
    progress,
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
    forget,
  }
})
