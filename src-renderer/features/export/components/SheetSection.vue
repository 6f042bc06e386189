<script setup lang="ts">
import { computed } from 'vue'
import { POINTS_PER_MM, pixelSize } from '@shared/figures/paper/drawing'
import { IMAGE_FORMATS } from '@renderer/features/export/image-formats'
import { pixelExcess } from '@renderer/features/export/raster'
import { SHEET_PRESETS, SHEET_RULES } from '@renderer/features/export/sheet-settings'
import { useExportStore } from '@renderer/features/export/export-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const ROWS = [
  [
    { key: 'widthMm', label: 'Width in mm', prefix: 'w', quantity: 'paperLength' },
    { key: 'heightMm', label: 'Height in mm', prefix: 'h', quantity: 'paperLength' },
  ],
  [{ key: 'fontSize', label: 'Text size in points', prefix: undefined, quantity: 'textSize' }],
  [{ key: 'dpi', label: 'Resolution in dpi', prefix: undefined, quantity: 'ratio' }],
] as const
const CAPTIONS = ['Size', 'Text', 'Raster, dpi']
const PRESETS = [...optionsOf(SHEET_PRESETS), { value: 'custom', label: 'Custom', disabled: true }]

const { sheet } = useExportStore()
const presets = Object.entries(SHEET_PRESETS)
const preset = computed(() => {
  const found = presets.find(([, { size }]) => size.widthMm === sheet.widthMm && size.heightMm === sheet.heightMm)
  return found?.[0] ?? 'custom'
})
const paper = computed(() => ({ width: sheet.widthMm * POINTS_PER_MM, height: sheet.heightMm * POINTS_PER_MM }))
const isRaster = computed(() => sheet.format === 'png')
const excess = computed(() => isRaster.value && pixelExcess(paper.value, sheet.dpi))

function choose(chosen: string): void {
  Object.assign(sheet, presets.find(([id]) => id === chosen)?.[1].size)
}
</script>

<template>
  <PanelSection
    title="File"
    :aside="isRaster ? `${pixelSize(paper, sheet.dpi).join(' × ')} pixels` : 'Vector lines and text'"
  >
    <SegmentedField
      :value="sheet.format"
      label="Format"
      :options="optionsOf(IMAGE_FORMATS)"
      @commit="sheet.format = $event"
    />
    <FieldRow label="Preset">
      <SelectField :value="preset" label="Preset" :options="PRESETS" @commit="choose" />
    </FieldRow>
    <FieldRow v-for="(fields, row) in ROWS" :key="row" :label="CAPTIONS[row]">
      <NumberField
        v-for="{ key, label, prefix, quantity } in fields"
        :key="key"
        :value="sheet[key]"
        :label="label"
        :prefix="prefix"
        :rule="SHEET_RULES[key]"
        :quantity="quantity"
        @commit="sheet[key] = $event"
      />
    </FieldRow>
    <p v-if="excess" class="note error" role="alert">{{ excess }}</p>
  </PanelSection>
</template>
