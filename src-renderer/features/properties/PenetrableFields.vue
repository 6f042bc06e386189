<script setup lang="ts">
import { computed } from 'vue'
import {
  isMadeOf,
  MATERIALS,
  ratiosOf,
  surroundingsOf,
  type MaterialId,
  type Penetrable,
} from '@shared/model/materials'
import { useSceneStore } from '@renderer/scene/scene-store'
import { formatNumber } from '@shared/units/format'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf, type Option } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const { surface } = defineProps<{ surface: Penetrable }>()
const emit = defineEmits<{ commit: [surface: Penetrable] }>()
const LISTED = optionsOf(MATERIALS)
const FIELDS = [
  {
    key: 'densityRatio',
    short: 'ρ ratio',
    label: 'Density ratio',
    title: 'Density inside over outside',
    rule: { least: 1e-6, most: 1e6 },
  },
  {
    key: 'speedRatio',
    short: 'c ratio',
    label: 'Speed ratio',
    title: 'Speed of sound inside over outside',
    rule: { least: 1e-3, most: 1e3 },
  },
  {
    key: 'loss',
    short: 'Loss',
    label: 'Loss',
    title: 'Im k over Re k inside: 0.01 is 0.55 dB a wavelength',
    rule: { least: 0, most: 100 },
  },
] as const

const scenes = useSceneStore()
const outside = computed(() => surroundingsOf(scenes.scene.wave))
const material = computed(() => {
  const fluid = outside.value
  return LISTED.find(({ value }) => fluid && isMadeOf(surface, MATERIALS[value], fluid))?.value ?? 'other'
})
const materials = computed((): Option<MaterialId | 'other'>[] =>
  material.value === 'other' ? [...LISTED, { value: 'other', label: 'Other' }] : LISTED,
)
const note = computed(() =>
  outside.value
    ? `In ${outside.value.label} of ${formatNumber(outside.value.density, outside.value.density < 10 ? 3 : 5)} kg/m³`
    : 'For a list, give the wave by its frequency, in air or water',
)

function choose(id: MaterialId | 'other'): void {
  if (id !== 'other' && outside.value) emit('commit', { ...surface, ...ratiosOf(MATERIALS[id], outside.value) })
}
</script>

<template>
  <FieldRow v-if="outside" label="Material">
    <SelectField label="Material" :value="material" :options="materials" @commit="choose" />
  </FieldRow>
  <FieldRow :label="outside ? '' : 'Material'"
    ><p class="note">{{ note }}</p></FieldRow
  >
  <FieldRow v-for="{ key, short, label, title, rule } in FIELDS" :key="key" :label="short">
    <NumberField
      :label="label"
      :title="title"
      quantity="ratio"
      :value="surface[key] ?? 0"
      :path="['surface', key]"
      :rule="rule"
      @commit="emit('commit', { ...surface, [key]: $event })"
    />
  </FieldRow>
</template>
