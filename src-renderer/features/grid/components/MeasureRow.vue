<script setup lang="ts">
import { Crosshair } from '@lucide/vue'
import { computed } from 'vue'
import { formatMeasure } from '@shared/analyses/grid/wording'
import { qualityScale } from '@shared/figures/body-grid/quality-scale'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import type { MeasuredGrid } from '@shared/grid/generation'
import { QUALITY_MEASURES } from '@shared/grid/quality'
import { showWorstCell } from '@renderer/features/grid/commands'
import { useGridMapStore } from '@renderer/features/grid/map-store'
import QualityHistogram from './QualityHistogram.vue'

const { measure, measured } = defineProps<{ measure: QualityMeasure; measured: MeasuredGrid }>()
const maps = useGridMapStore()
const about = computed(() => QUALITY_MEASURES[measure])
const summary = computed(() => measured.quality.summary[measure])
const scale = computed(() => qualityScale(measured.grid, measured.quality.summary, measure))
const isMapped = computed(() => maps.measure === measure)
const text = (value: number): string => formatMeasure(measure, value)

function toggleMap(): void {
  maps.measure = isMapped.value ? null : measure
}
</script>

<template>
  <div class="measure" :class="{ mapped: isMapped }" role="group" :aria-label="about.label">
    <button
      type="button"
      class="name"
      :aria-label="`${about.label} map`"
      :aria-pressed="isMapped"
      :title="`${about.meaning}. Click to colour the grid by it.`"
      @click="toggleMap"
    >
      {{ about.label }}
    </button>
    <button
      type="button"
      class="button small labelled worst"
      :title="`Zoom to cell ${summary.worst.i}, ${summary.worst.j}`"
      @click="showWorstCell(measure)"
    >
      Worst {{ text(summary.worst.value) }} <Crosshair :size="13" />
    </button>
    <div class="chart" @click="toggleMap">
      <QualityHistogram :measure="measure" :histogram="summary.histogram" :scale="scale" />
      <p class="range note">
        <span>{{ text(scale.range[0]) }}</span>
        <span>mean {{ text(summary.mean) }}</span>
        <span>{{ text(scale.range[1]) }}</span>
      </p>
    </div>
  </div>
</template>

<style scoped>
.measure {
  display: grid;
  grid-template: auto 1fr / 1fr auto;
  padding: 1px 6px 3px;
  border-top: 1px solid var(--border);
}

.measure:hover {
  background: var(--field);
}

.measure.mapped {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

.name {
  padding: 0 6px;
  border-radius: var(--radius);
  font-weight: 620;
  text-align: left;
  cursor: pointer;
}

.button.worst {
  color: var(--accent);
}

.chart {
  display: grid;
  grid-area: 2 / 1 / 3 / 3;
  grid-template-rows: minmax(22px, 1fr) auto;
  padding: 0 6px;
  cursor: pointer;
}

.range {
  display: flex;
  justify-content: space-between;
  color: var(--text-soft);
  font-variant-numeric: tabular-nums;
}
</style>
