<script setup lang="ts">
import { computed } from 'vue'
import { formatMeasure } from '@shared/analyses/grid/wording'
import type { QualityScale } from '@shared/figures/body-grid/quality-scale'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import type { Histogram } from '@shared/grid/distribution'
import { formatCount } from '@shared/units/format'
import { SEVERITY_COLOURS } from '@renderer/features/grid/colours'
import { useSettingsStore } from '@renderer/ui/settings-store'

/** The bars have the map's colours. One that holds any cell has a least height, so that a few bad cells show. */
const { measure, histogram, scale } = defineProps<{
  measure: QualityMeasure
  histogram: Histogram
  scale: QualityScale
}>()
const settings = useSettingsStore()

const bars = computed(() => {
  const { edges } = histogram
  // A spread within the last digit shown is rounding, and would be drawn as a distribution.
  const isUniform = formatMeasure(measure, scale.range[0]) === formatMeasure(measure, scale.range[1])
  const total = histogram.counts.reduce((sum, count) => sum + count)
  const counts = isUniform ? histogram.counts.map((_, bin) => (bin === 0 ? total : 0)) : histogram.counts
  const tallest = Math.max(...counts)
  return counts.map((count, bin) => ({
    title: `${formatMeasure(measure, edges[bin])} to ${formatMeasure(measure, edges[bin + 1])}: ${formatCount(count)}`,
    style: count > 0 && {
      height: `${(100 * count) / tallest}%`,
      background: SEVERITY_COLOURS[settings.theme](scale.severityOf(scale.valueAt((bin + 0.5) / counts.length))),
    },
  }))
})
</script>

<template>
  <span class="histogram">
    <span v-for="({ title, style }, bin) in bars" :key="bin" class="bin" :title="title">
      <span v-if="style" class="bar" :style="style" />
    </span>
  </span>
</template>

<style scoped>
.histogram {
  display: flex;
  gap: 1px;
  border-bottom: 1px solid var(--border-strong);
}

.bin {
  display: flex;
  flex: 1;
  align-items: end;
}

.bar {
  flex: 1;
  min-height: 4px;
  border: 1px solid color-mix(in srgb, var(--text) 28%, transparent);
  border-bottom: 0;
}
</style>
