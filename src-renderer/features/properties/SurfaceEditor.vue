<script setup lang="ts">
import type { Surface } from '@shared/document/schema'
import { SURFACE_KINDS } from '@shared/text/scene-names'
import { numbersOfSurface } from '@shared/text/surface-numbers'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import MaterialChoice from './MaterialChoice.vue'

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
  <MaterialChoice v-if="surface.type === 'penetrable'" :surface="surface" @commit="emit('commit', $event)" />
  <FieldRow
    v-for="{ key, value, label, caption, hint, quantity, rule } in numbersOfSurface(surface)"
    :key="key"
    :label="caption ?? label"
  >
    <NumberField
      :label="label"
      :title="hint"
      :quantity="quantity"
      :value="value"
      :path="['surface', key]"
      :rule="rule"
      @commit="emit('commit', { ...surface, [key]: $event })"
    />
  </FieldRow>
  <FieldRow label="">
    <p class="note">{{ SURFACE_KINDS[surface.type].condition }}</p>
  </FieldRow>
</template>
