import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { shadesOf } from '@shared/figures/field/colouring'
import { FIELD_QUANTITIES, type FieldPart } from '@shared/figures/field/quantities'
import { FRAMES_PER_SECOND } from './filming'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { usePulseStore } from './pulse-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

/** Longer pauses between animation frames count as this, so a page that was hidden resumes where it was. */
const LONGEST_TICK_MS = 250

/** The playhead of the last pulse, and how its frames are coloured. */
export const usePlaybackStore = defineStore('playback', () => {
  const pulses = usePulseStore()
  const settings = useSettingsStore()
  const analysis = useAnalysisStore()
  /** In frames. It lies between two only while playing. */
  const position = ref(0)
  const playing = ref(false)
  const speed = ref(1)
  const looping = ref(true)
  /** The end of the colour bar, for each part that has had it typed. */
  const typedLimits = ref<Partial<Record<FieldPart, number>>>({})

  /** The frames, while they take the place of the harmonic field. */
  const shown = computed(() => (analysis.tab === 'pulse' && settings.shownPart !== 'none' ? pulses.frames : null))
  const playable = computed(() => shown.value !== null && !pulses.wavesStale)
  const part = computed((): FieldPart => (settings.fieldPart === 'scattered' ? 'scattered' : 'total'))
  const frame = computed(() => Math.round(position.value))
  const time = computed(() => pulses.frames?.timeAt(position.value) ?? 0)
  const colours = computed(() => FIELD_QUANTITIES.real.colours[settings.theme])
  const shades = computed(() => shadesOf(colours.value))

  /** The same for every frame. */
  function limitOf(of: FieldPart): number {
    const peak = pulses.frames?.peaks[of]
    return typedLimits.value[of] ?? FIELD_QUANTITIES.real.range(peak?.usual || peak?.greatest || 1)[1]
  }

  function seek(wanted: number): void {
    playing.value = false
    position.value = Math.max(0, Math.min(pulses.frames?.newest ?? 0, Math.round(wanted)))
  }

  const pause = (): void => seek(position.value)
  const step = (frames: number): void => seek(frame.value + frames)

  function toggle(): void {
    if (playing.value) return pause()
    if (frame.value === pulses.frames?.last) position.value = 0
    playing.value = playable.value
  }

  function advance(milliseconds: number): void {
    const last = pulses.frames?.last ?? 0
    const next = position.value + (speed.value * FRAMES_PER_SECOND * Math.min(milliseconds, LONGEST_TICK_MS)) / 1000
    // While frames are still coming, the playhead waits for them.
    const newest = pulses.frames?.newest ?? 0
    if (next < last || newest < last) position.value = Math.min(next, newest)
    else if (looping.value) position.value = 0
    else seek(last)
  }

  watch(playing, (moving, _, onCleanup) => {
    if (!moving) return
    let before: number | undefined
    let request = requestAnimationFrame(function tick(now) {
      advance(now - (before ?? now))
      before = now
      request = requestAnimationFrame(tick)
    })
    onCleanup(() => cancelAnimationFrame(request))
  })
  watch(playable, (can) => can || pause())
  watch(
    () => pulses.frames,
    () => {
      seek(0)
      typedLimits.value = {}
      playing.value = playable.value && !matchMedia('(prefers-reduced-motion: reduce)').matches
    },
  )

  return {
    position,
    frame,
    time,
    playing,
    speed,
    looping,
    typedLimits,
    shown,
    playable,
    part,
    colours,
    shades,
    limitOf,
    seek,
    pause,
    step,
    toggle,
  }
})
