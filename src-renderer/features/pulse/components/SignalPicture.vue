<script setup lang="ts">
import { computed } from 'vue'
import type { Waveform } from '@shared/analyses/pulse/pulse'
import { signalOf } from '@shared/analyses/pulse/waveforms'
import { waveformText } from '@shared/analyses/pulse/captions'

const POINTS_PER_PERIOD = 24
const LEAST_POINTS = 160
/** The ends of a signal are too faint to see. */
const SHOWN_SHARE = 0.7

const { waveform } = defineProps<{ waveform: Waveform }>()

const points = computed(() => {
  const { length, value } = signalOf(waveform, 2 * Math.PI)
  const count = Math.max(LEAST_POINTS, Math.round(POINTS_PER_PERIOD * length))
  return Array.from({ length: count + 1 }, (_, i) => {
    const time = length * (0.5 + SHOWN_SHARE * (i / count - 0.5))
    return `${(i / count).toFixed(4)},${(-value(time)).toFixed(3)}`
  }).join(' ')
})
</script>

<template>
  <svg
    viewBox="0 -1.2 1 2.4"
    preserveAspectRatio="none"
    role="img"
    :aria-label="`The signal: ${waveformText(waveform)}`"
  >
    <polyline :points="points" />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 46px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

polyline {
  fill: none;
  stroke: var(--series-1);
  stroke-linejoin: round;
  stroke-width: 1.25;
  vector-effect: non-scaling-stroke;
}
</style>
