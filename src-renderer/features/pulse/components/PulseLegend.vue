<script setup lang="ts">
import { computed } from 'vue'
import { formatNumber } from '@shared/units/format'
import ColourRamp from '@renderer/canvas/ColourRamp.vue'
import { usePlaybackStore } from '@renderer/features/pulse/playback-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import NumberField from '@renderer/ui/controls/NumberField.vue'

const playback = usePlaybackStore()
const pulses = usePulseStore()
const limit = computed(() => playback.limitOf(playback.part))
const isClipped = computed(() => (playback.shown?.peaks[playback.part].greatest ?? 0) > limit.value)
</script>

<template>
  <figure v-if="playback.shown" class="floating note" aria-label="Colour scale of the pulse">
    <div class="row heading">
      Pulse, {{ playback.part }} field
      <button
        v-if="playback.typedLimits[playback.part]"
        type="button"
        @click="delete playback.typedLimits[playback.part]"
      >
        Auto range
      </button>
    </div>
    <div class="row">
      <span class="least">{{ isClipped ? '≤' : '' }} {{ formatNumber(-limit) }}</span>
      <ColourRamp :class="{ stale: pulses.wavesStale }" :colours="playback.colours" />
      <NumberField
        class="end"
        label="Colour bar maximum"
        quantity="ratio"
        :prefix="isClipped ? '≥' : undefined"
        :rule="{ positive: true }"
        :value="limit"
        @commit="playback.typedLimits[playback.part] = $event"
      />
    </div>
  </figure>
</template>

<style scoped>
.least {
  color: var(--text);
}
</style>
