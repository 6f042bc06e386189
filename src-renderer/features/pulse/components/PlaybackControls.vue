<script setup lang="ts">
import { Pause, Play } from '@lucide/vue'
import { computed, watch } from 'vue'
import { useExportStore } from '@renderer/features/export/export-store'
import { PULSE_COMMANDS } from '@renderer/features/pulse/commands'
import { usePlaybackStore } from '@renderer/features/pulse/playback-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const SPEEDS = ['0.1', '0.25', '0.5', '1', '2', '4'].map((value) => ({ value, label: `${value}×` }))

const playback = usePlaybackStore()
const exports = useExportStore()
const pulses = usePulseStore()
const reading = computed(() => pulses.clock?.read(playback.time))
const play = computed(() => ({
  ...PULSE_COMMANDS['play-pulse'],
  ...(playback.playing ? { label: 'Pause', icon: Pause } : { label: 'Play', icon: Play }),
}))

// An export is of the frame on show, so that must stand still.
watch(
  () => exports.page,
  (page) => page && playback.pause(),
  { flush: 'sync' },
)

function scrub({ target }: Event): void {
  if (target instanceof HTMLInputElement) playback.seek(target.valueAsNumber)
}
</script>

<template>
  <div v-if="playback.shown" class="playback" role="group" aria-label="Playback">
    <CommandButton class="step" :command="PULSE_COMMANDS['previous-frame']" />
    <CommandButton :command="play" />
    <CommandButton class="step" :command="PULSE_COMMANDS['next-frame']" />
    <input
      type="range"
      aria-label="Time"
      :aria-valuetext="reading"
      :max="pulses.frames?.last"
      :value="playback.frame"
      :disabled="!playback.playable"
      @input="scrub"
      @keydown.space.prevent="playback.toggle"
    />
    <span class="reading" role="timer" aria-label="Time of the frame">{{ reading }}</span>
    <div class="speed">
      <SelectField
        label="Playback speed"
        :value="String(playback.speed)"
        :options="SPEEDS"
        @commit="playback.speed = Number($event)"
      />
    </div>
    <CommandButton :command="PULSE_COMMANDS['loop-pulse']" />
  </div>
</template>

<style scoped>
.playback {
  display: flex;
  flex: 1;
  gap: 1px;
  align-items: center;
  min-width: 0;
  margin-left: 6px;
}

input {
  flex: 1;
  width: 0;
  margin: 0 6px;
  accent-color: var(--accent);
}

/* A fixed width, or the slider would change its length as the digits come. */
.reading {
  flex: none;
  width: 86px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.speed {
  flex: none;
  width: 62px;
  margin-right: 2px;
}

@container (width < 600px) {
  .step,
  .speed {
    display: none;
  }
}
</style>
