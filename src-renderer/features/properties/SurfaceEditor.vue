<script setup lang="ts">
import { computed } from 'vue'
import { waveKindOf } from '@shared/document/quantities'
import type { Surface } from '@shared/document/schema'
import type { FieldPath } from '@shared/input-error'
import { surfacesFor, type SurfaceRole } from '@shared/model/surface-choices'
import { SURFACE_KINDS } from '@shared/text/scene-names'
import { numbersOfSurface, withSurfaceNumber } from '@shared/text/surface-numbers'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import MaterialChoice from './MaterialChoice.vue'

const {
  surface,
  role = 'shape',
  label = 'Surface',
  path = ['surface'],
} = defineProps<{
  surface: Surface
  role?: SurfaceRole
  label?: string
  /** Where the surface is in its owner's part of the document. */
  path?: FieldPath
}>()
const emit = defineEmits<{ commit: [surface: Surface] }>()

const scenes = useSceneStore()
const types = computed(() =>
  [...new Set([...surfacesFor(waveKindOf(scenes.scene.wave), role), surface.type])].map((value) => ({
    value,
    label: SURFACE_KINDS[value].label,
  })),
)
</script>

<template>
  <FieldRow :label="label">
    <SelectField
      :label="label"
      :value="surface.type"
      :options="types"
      @commit="emit('commit', SURFACE_KINDS[$event].initial)"
    />
  </FieldRow>
  <MaterialChoice v-if="surface.type === 'penetrable'" :surface="surface" @commit="emit('commit', $event)" />
  <FieldRow v-for="number in numbersOfSurface(surface)" :key="number.label" :label="number.caption ?? number.label">
    <NumberField
      :label="number.label"
      :title="number.hint"
      :quantity="number.quantity"
      :value="number.value"
      :path="number.component === undefined ? [...path, number.key] : undefined"
      :rule="number.rule"
      @commit="emit('commit', withSurfaceNumber(surface, number, $event))"
    />
  </FieldRow>
  <FieldRow label="">
    <p class="note">{{ SURFACE_KINDS[surface.type].condition }}</p>
  </FieldRow>
</template>
