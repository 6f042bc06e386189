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
import { optionsOf, type Option } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const { surface } = defineProps<{ surface: Penetrable }>()
const emit = defineEmits<{ commit: [surface: Penetrable] }>()
const LISTED = optionsOf(MATERIALS)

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
</template>
