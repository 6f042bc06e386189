<script setup lang="ts">
import { QUALITY_MEASURES } from '@shared/grid/quality'
import { computed } from 'vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import { GRID_MEASURES } from '@shared/figures/field/grid-quality'
import { FIELD_PALETTES } from '@shared/figures/field/palettes'
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'
import { useExportStore } from '@renderer/features/export/export-store'
import type { FigureChoices } from '@renderer/features/export/figure-kind'
import { optionsOf, type Option } from '@renderer/ui/controls/option'

const CHOICES: { [Key in keyof FigureChoices]: { label: string; options: Option<FigureChoices[Key]>[] } } = {
  region: {
    label: 'Region',
    options: optionsOf({ scene: { label: 'Whole scene' }, view: { label: 'As on the canvas' } }),
  },
  part: { label: 'Field', options: optionsOf({ total: { label: 'Total' }, scattered: { label: 'Scattered' } }) },
  quantity: { label: 'Quantity', options: optionsOf(FIELD_QUANTITIES) },
  palette: { label: 'Colours', options: optionsOf(FIELD_PALETTES) },
  measure: { label: 'Colour by', options: optionsOf({ none: { label: 'Nothing' }, ...GRID_MEASURES }) },
  extent: {
    label: 'Region',
    options: optionsOf({
      view: { label: 'As on the canvas' },
      body: { label: 'Round the body' },
      grid: { label: 'Whole grid' },
    }),
  },
  quality: { label: 'Colour by', options: optionsOf({ none: { label: 'Nothing' }, ...QUALITY_MEASURES }) },
}

const exports = useExportStore()
const kinds = computed(() =>
  optionsOf(exports.figures)
    .filter(({ value }) => exports.isInWorkspace(exports.figures[value]))
    .filter(
      ({ value }) =>
        value === exports.figure || !exports.figures[value].occasional || !exports.figures[value].exportBlockedReason(),
    ),
)
const rows = computed(() =>
  exports.figures[exports.figure].choices.map(
    (key): { key: keyof FigureChoices; label: string; options: Option<string>[] } => ({
      key,
      ...CHOICES[key],
    }),
  ),
)
</script>

<template>
  <PanelSection title="Figure">
    <SegmentedField
      v-if="kinds.length > 1"
      :value="exports.figure"
      label="Figure"
      class="kinds"
      :style="{ gridTemplateColumns: `repeat(${kinds.length === 4 ? 2 : 3}, 1fr)` }"
      :options="kinds"
      @commit="exports.figure = $event"
    />
    <FieldRow v-for="{ key, label, options } in rows" :key="key" :label="label">
      <SelectField
        :value="exports.choices[key]"
        :label="label"
        :options="options"
        @commit="Object.assign(exports.choices, { [key]: $event })"
      />
    </FieldRow>
    <p v-if="exports.figures[exports.figure].note" class="note">{{ exports.figures[exports.figure].note }}</p>
  </PanelSection>
</template>

<style scoped>
.segmented.kinds {
  display: grid;
  height: auto;
}

.kinds :deep(label) {
  height: var(--control-height);
}
</style>
