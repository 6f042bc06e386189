<script setup lang="ts">
import { computed } from 'vue'
import { wavelengthOf } from '@shared/document/quantities'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useViewStore } from './view-store'
import { formatLength, formatNumber } from '@shared/units/format'
import { roundUpNicely } from '@shared/units/rounding'

const LEAST_PIXELS = 30
const MOST_PIXELS = 150
const scenes = useSceneStore()
const view = useViewStore()

/** One wavelength if that fits, else a round multiple or fraction of it. */
const bar = computed(() => {
  const wavelength = wavelengthOf(scenes.scene)
  const pixels = wavelength * view.viewport.scale
  if (pixels > MOST_PIXELS) {
    const parts = roundUpNicely(pixels / MOST_PIXELS)
    return { name: `λ/${formatNumber(parts)}`, length: wavelength / parts }
  }
  const count = pixels < LEAST_PIXELS ? roundUpNicely(LEAST_PIXELS / pixels) : 1
  return { name: count === 1 ? 'λ' : `${formatNumber(count)}λ`, length: count * wavelength }
})
</script>

<template>
  <div class="scale-bar floating note">
    <span class="bar" :style="{ width: `${bar.length * view.viewport.scale}px` }" />
    {{ bar.name }} = {{ formatLength(bar.length) }}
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
