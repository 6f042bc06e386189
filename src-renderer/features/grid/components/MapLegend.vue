<script setup lang="ts">
import { useGridStore } from '@renderer/features/grid/grid-store'
import { computed } from 'vue'
import { formatMeasure } from '@shared/analyses/grid/wording'
import { cellAt } from '@shared/figures/body-grid/regions'
import { QUALITY_MEASURES } from '@shared/grid/quality'
import ColourRamp from '@renderer/canvas/ColourRamp.vue'
import { useViewStore } from '@renderer/canvas/view-store'
import { SEVERITY_COLOURS } from '@renderer/features/grid/colours'
import { useGridMapStore } from '@renderer/features/grid/map-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

const grids = useGridStore()
const maps = useGridMapStore()
const views = useViewStore()
const settings = useSettingsStore()

const legend = computed(() => {
  if (!maps.map) return null
  const { measure, scale } = maps.map
  const colourOf = SEVERITY_COLOURS[settings.theme]
  return {
    title: QUALITY_MEASURES[measure].label,
    ends: scale.range.map((end) => formatMeasure(measure, end)),
    colours: (place: number): string => colourOf(scale.severityOf(scale.valueAt(place))),
  }
})

/** Of the cell under the pointer, or else of the worst, which the canvas marks. */
const reading = computed(() => {
  if (!maps.map) return null
  const { grid, measure, values, scale, worst } = maps.map
  const pointed = views.pointer && cellAt(grid, views.pointer)
  const cell = pointed === null || Number.isNaN(values[pointed]) ? worst.cell : pointed
  const width = grid.columns - 1
  const name = `${cell === worst.cell ? 'Worst cell' : 'Cell'} ${cell % width}, ${Math.floor(cell / width)}`
  return { name, text: formatMeasure(measure, values[cell]), place: scale.placeOf(values[cell]) }
})
</script>

<template>
  <figure v-if="legend && reading" class="floating note" aria-label="Quality map legend">
    <div class="row" :class="{ stale: !grids.current }">
      <b>{{ legend.title }}</b>
      <span class="spacer" />
      {{ reading.name }} <b>{{ reading.text }}</b>
    </div>
    <div class="row" :class="{ stale: !grids.current }">
      {{ legend.ends[0] }} <ColourRamp :colours="legend.colours" :mark="reading.place" /> {{ legend.ends[1] }}
    </div>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  gap: 4px;
  width: 280px;
  padding: 7px 10px;
  font-variant-numeric: tabular-nums;
}

.row {
  display: flex;
  gap: 7px;
  align-items: center;
  white-space: nowrap;
}

b {
  color: var(--text);
  font-weight: 600;
}
</style>
