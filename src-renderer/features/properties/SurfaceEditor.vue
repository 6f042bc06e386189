<script setup lang="ts">
import type { Surface } from '@shared/document/schema'
import { SURFACE_KINDS } from '@shared/text/scene-names'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import PenetrableFields from './PenetrableFields.vue'

defineProps<{ surface: Surface }>()
const emit = defineEmits<{ commit: [surface: Surface] }>()
const TYPES = optionsOf(SURFACE_KINDS)
</script>

<template>
  <FieldRow label="Surface">
    <SelectField
      label="Surface"
      :value="surface.type"
      :options="TYPES"
      @commit="emit('commit', SURFACE_KINDS[$event].initial)"
    />
  </FieldRow>
  <FieldRow v-if="surface.type === 'robin'" label="Hardness Z">
    <NumberField
      label="Hardness"
      quantity="ratio"
      :value="surface.hardness"
      :path="['surface', 'hardness']"
      :rule="{ least: 0, most: 1 }"
      @commit="emit('commit', { ...surface, hardness: $event })"
    />
  </FieldRow>
  <template v-else-if="surface.type === 'impedance'">
    <FieldRow label="Resistance">
      <NumberField
        label="Resistance"
        quantity="impedance"
        :value="surface.resistance"
        :path="['surface', 'resistance']"
        :rule="{ least: 0 }"
        @commit="emit('commit', { ...surface, resistance: $event })"
      />
    </FieldRow>
    <FieldRow label="Reactance">
      <NumberField
        label="Reactance"
        quantity="impedance"
        :value="surface.reactance ?? 0"
        :path="['surface', 'reactance']"
        @commit="emit('commit', { ...surface, reactance: $event })"
      />
    </FieldRow>
  </template>
  <PenetrableFields v-else-if="surface.type === 'penetrable'" :surface="surface" @commit="emit('commit', $event)" />
  <FieldRow label="">
    <p class="note">{{ SURFACE_KINDS[surface.type].condition }}</p>
  </FieldRow>
</template>
