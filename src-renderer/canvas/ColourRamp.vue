<script setup lang="ts">
import { computed } from 'vue'

const STOPS = 24
/** `mark` is a place from 0 to 1 along the ramp. */
const { colours, mark } = defineProps<{ colours: (place: number) => string; mark?: number }>()

const background = computed(() => {
  const stops = Array.from({ length: STOPS + 1 }, (_, i) => colours(i / STOPS))
  return `linear-gradient(to right, ${stops.join(', ')})`
})
</script>

<template>
  <span class="ramp" :style="{ background }">
    <span v-if="mark !== undefined" class="mark" :style="{ left: `${100 * Math.min(1, Math.max(0, mark))}%` }" />
  </span>
</template>

<style scoped>
.ramp {
  position: relative;
  flex: 1;
  height: 9px;
  border-radius: 2px;
}

.mark {
  position: absolute;
  inset-block: -2px;
  width: 2px;
  margin-left: -1px;
  background: var(--text);
  box-shadow: 0 0 0 1px var(--panel);
}
</style>
