<script setup lang="ts">
import { computed } from 'vue'
import { GRID_MEASURES, qualityColours, type GridMeasureId } from '@renderer/field/grid-quality'
import { useGridPreviewStore } from '@renderer/stores/grid-preview'
import { useSettingsStore } from '@renderer/stores/settings'
import { optionsOf } from '@renderer/components/controls/option'
import SegmentedField from '@renderer/components/controls/SegmentedField.vue'
import ColourRamp from './ColourRamp.vue'

const props = defineProps<{ measure: GridMeasureId }>()
const MEASURES = optionsOf(GRID_MEASURES)
const settings = useSettingsStore()
const grids = useGridPreviewStore()
const shown = computed(() => GRID_MEASURES[props.measure])
</script>

<template>
  <figure class="floating note" aria-label="Grid quality legend">
    <SegmentedField label="Measure" :value="measure" :options="MEASURES" @commit="settings.gridMeasure = $event" />
    <div v-if="grids.views.length > 0" class="scale" :title="shown.meaning">
      {{ shown.best }}{{ shown.unit }} ideal
      <ColourRamp :colours="qualityColours" />
      {{ shown.worst }}{{ shown.unit }} folded
    </div>
    <p v-else>There are no grids to show.</p>
  </figure>
</template>

<style scoped>
.scale {
  display: flex;
  gap: 7px;
  align-items: center;
  height: 20px;
}
</style>
