<script setup lang="ts">
import { computed } from 'vue'
import { usePlaybackStore } from '@renderer/features/pulse/playback-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'

const playback = usePlaybackStore()
const pulses = usePulseStore()
const share = computed(() => playback.time / (pulses.result?.times.at(-1) ?? 1))
</script>

<template>
  <div class="track"><div class="cursor" data-time-cursor :style="{ left: `${100 * share}%` }" /></div>
</template>

<style scoped>
.track {
  position: absolute;
  pointer-events: none;
}

.cursor {
  position: absolute;
  inset-block: 0;
  width: 1.5px;
  margin-left: -0.75px;
  background: var(--danger);
}
</style>
