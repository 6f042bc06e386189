import { useMediaQuery } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { useFieldStore } from './field-store'

const PERIOD_MS = 1600
const STEPS_PER_PERIOD = 8

/** The instant at which the real part of the field is drawn. */
export const useWaveStore = defineStore('wave', () => {
  const settings = useSettingsStore()
  const field = useFieldStore()
  const playing = ref(false)
  const periods = ref(0)

  /** For those who have asked for less motion, the wave moves only a step at a time. */
  const stepwise = useMediaQuery('(prefers-reduced-motion: reduce)')
  watch(stepwise, stop)

  function stop(): void {
    playing.value = false
    periods.value = 0
  }

  /** Starts or stops the wave, or steps it on. */
  function advance(): void {
    if (playing.value) return stop()
    settings.showQuantity('real')
    if (stepwise.value) periods.value = (periods.value + 1 / STEPS_PER_PERIOD) % 1
    else playing.value = true
  }

  // An outdated field stands still, which leaves the page free for the drag that outdated it.
  watch(
    () => playing.value && field.sampled !== null && !field.stale,
    (moving, _, onCleanup) => {
      if (!moving) return
      let start: number | undefined
      let request = requestAnimationFrame(function tick(now) {
        start ??= now - periods.value * PERIOD_MS
        periods.value = ((now - start) / PERIOD_MS) % 1
        request = requestAnimationFrame(tick)
      })
      onCleanup(() => cancelAnimationFrame(request))
    },
  )
  watch(
    () => settings.shownPart !== 'none' && settings.fieldQuantity === 'real',
    (shown) => shown || stop(),
  )

  /** ωt, in radians. */
  const time = computed(() => 2 * Math.PI * periods.value)
  return { playing, stepwise, time, advance }
})
