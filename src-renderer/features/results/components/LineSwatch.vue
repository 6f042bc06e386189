<script setup lang="ts">
import type { Stroke } from '@shared/figures/chart'
import { useScreenStyle } from '@renderer/plotting/screen-style'

defineProps<{ line: Stroke }>()
const style = useScreenStyle()
</script>

<template>
  <svg width="26" height="8" aria-hidden="true">
    <path
      d="M0 4H26"
      :style="{ stroke: style.colourOf(line.colour) }"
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
