<script setup lang="ts">
import type { Line } from '@shared/figures/far-field/curves'

defineProps<{ line: Line }>()
</script>

<template>
  <svg width="26" height="8" aria-hidden="true">
    <path
      d="M0 4H26"
      :style="{ stroke: line.colour }"
      :stroke-width="line.width"
      :stroke-dasharray="line.dashes.join(' ') || undefined"
      :opacity="line.opacity"
    />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
}
</style>
