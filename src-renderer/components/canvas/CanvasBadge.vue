<script setup lang="ts">
import { History, Info } from '@lucide/vue'
import { computed } from 'vue'
import { useFieldStore } from '../../stores/field'
import { useGridPreviewStore } from '../../stores/grid-preview'
import { usePlaybackStore } from '../../stores/playback'
import { usePulseStore } from '../../stores/pulse'
import { useSceneStore } from '../../stores/scene'
import { useSolutionStore } from '../../stores/solution'

const field = useFieldStore()
const [playback, pulses] = [usePlaybackStore(), usePulseStore()]
const preview = useGridPreviewStore()
const scenes = useSceneStore()
const solutions = useSolutionStore()

const advice = computed(() => {
  if (scenes.scene.obstacles.length === 0) return 'Pick a tool on the left and draw an obstacle'
  return field.state === 'unresolved' ? 'Zoom in to see the field: its waves are too short for this view' : null
})
</script>

<template>
  <template v-if="playback.shown">
    <p v-if="pulses.wavesStale" class="canvas-badge floating caution"><History :size="14" /> Pulse out of date</p>
  </template>
  <p v-else-if="preview.previews && !solutions.current" class="canvas-badge floating">
    <Info :size="14" /> Grid only, not solved
  </p>
  <p v-else-if="solutions.stale && solutions.activity !== 'drafting'" class="canvas-badge floating caution">
    <History :size="14" /> Results out of date
  </p>
  <p v-else-if="advice" class="canvas-badge floating"><Info :size="14" /> {{ advice }}</p>
</template>

<style scoped>
.canvas-badge {
  display: flex;
  gap: 6px;
  align-items: center;
  padding: 5px 10px;
  color: var(--text-soft);
  font-weight: 500;
}

.canvas-badge.caution {
  background: var(--caution-soft);
  color: var(--caution);
}
</style>
