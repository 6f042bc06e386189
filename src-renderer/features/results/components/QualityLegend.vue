<script setup lang="ts">
import { computed } from 'vue'
import { GRID_MEASURES, qualityColours, type GridMeasureId } from '@shared/figures/field/grid-quality'
import { useGridPreviewStore } from '@renderer/features/results/grid-preview-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import ColourRamp from '@renderer/canvas/ColourRamp.vue'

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
