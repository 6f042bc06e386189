<script setup lang="ts">
import { computed } from 'vue'
import { DEFAULT_CORNER_ANGLE } from '@shared/io/import/points/corners'
import { LENGTH_UNITS, type ImportOptions, type ImportResult } from '@shared/io/import/types'
import { UNIT_NAMES } from '@renderer/features/import/unit-hint'
import { useImportStore } from '@renderer/features/import/import-store'
import { formatLength } from '@shared/units/format'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const FORMAT_LABELS: Record<ImportResult['format'], string> = {
  dxf: 'DXF drawing',
  svg: 'SVG image',
  points: 'List of points',
  selig: 'Selig airfoil',
  lednicer: 'Lednicer airfoil',
}
const UNITS = optionsOf({ auto: { label: 'Automatic' }, ...UNIT_NAMES })
const SMOOTHINGS = optionsOf({
  auto: { label: 'Automatic' },
  polygon: { label: 'Polygon' },
  smooth: { label: 'Smooth' },
})

const imports = useImportStore()
const smoothing = computed(() => imports.options.smoothing ?? 'auto')
/** A file that was refused at once has no known format, and may be a point list that other settings would mend. */
const hasPoints = computed(() =>
  imports.format ? !['dxf', 'svg'].includes(imports.format) : !/\.(dxf|svg)$/i.test(imports.file?.name ?? ''),
)

/** No layer has an empty name, so that stands for all of them. */
const layerOptions = computed(() => [
  { value: '', label: 'All layers' },
  ...imports.layers.map((layer) => ({ value: layer, label: layer })),
])

const unitOrigin = computed(() => {
  if (!imports.preview) return ''
  const { name, metres, from } = imports.preview.unit
  const isPlain = Object.entries(LENGTH_UNITS).some(([known, length]) => known === name && length === metres)
  const unit = isPlain ? name : `units of ${formatLength(metres)}`
  const origins = { file: 'as the file says', option: 'as you chose', default: 'since the file names no unit' }
  return `Read in ${unit}, ${origins[from]}`
})

function change(options: ImportOptions): void {
  imports.options = { ...imports.options, ...options }
}
</script>

<template>
  <PanelSection title="File" :aside="imports.format ? FORMAT_LABELS[imports.format] : ''">
    <FieldRow label="Unit">
      <SelectField
        label="Unit"
        :value="imports.options.unit ?? 'auto'"
        :options="UNITS"
        @commit="change({ unit: $event === 'auto' ? undefined : $event })"
      />
    </FieldRow>
    <FieldRow v-if="unitOrigin" label="">
      <p class="note">{{ unitOrigin }}</p>
    </FieldRow>
    <FieldRow v-if="imports.layers.length > 1" label="Layer">
      <SelectField
        label="Layer"
        :value="imports.options.layer ?? ''"
        :options="layerOptions"
        @commit="imports.chooseLayer($event || undefined)"
      />
    </FieldRow>
    <template v-if="hasPoints">
      <FieldRow label="Smoothing">
        <SegmentedField
          label="Smoothing"
          :value="smoothing"
          :options="SMOOTHINGS"
          @commit="change({ smoothing: $event, cornerAngle: undefined })"
        />
      </FieldRow>
      <FieldRow v-if="smoothing === 'auto'" label="Corners">
        <NumberField
          label="Corner angle"
          title="A point where the outline turns by more than this is a corner"
          prefix="turn over"
          quantity="angle"
          :value="imports.options.cornerAngle ?? DEFAULT_CORNER_ANGLE"
          :rule="{ least: 0, most: 180 }"
          @commit="change({ cornerAngle: $event })"
        />
      </FieldRow>
    </template>
  </PanelSection>
</template>
