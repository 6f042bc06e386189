<script setup lang="ts">
import { computed } from 'vue'
import { roundLength } from '../../canvas/viewport'
import { useViewStore } from '../../stores/view'
import { formatLength } from '../../units/format'

const LEAST_PIXELS = 50
const view = useViewStore()
const length = computed(() => roundLength(view.viewport, LEAST_PIXELS))
</script>

<template>
  <div class="scale-bar floating note">
    <span class="bar" :style="{ width: `${length * view.viewport.scale}px` }" />
    {{ formatLength(length) }}
  </div>
</template>

<style scoped>
.scale-bar {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 4px 9px;
}

.bar {
  height: 6px;
  border: 1px solid var(--text-soft);
  border-top: 0;
}
</style>
