<script setup lang="ts">
import { computed } from 'vue'
import { applicable } from '@renderer/ui/controls/option'
import type { BoundaryChoice } from '@shared/document/schema'
import { boundaryChoices, boundaryOrderChoices } from '@renderer/features/properties/solver-choices'
import { BOUNDARY_KINDS, initialBoundary, setAdvanced } from '@renderer/scene/advanced'
import { useSceneStore } from '@renderer/scene/scene-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const scenes = useSceneStore()
const boundary = computed(() => scenes.scene.solver?.boundary ?? BOUNDARY_KINDS.auto.initial)
const kinds = computed(() => applicable(boundaryChoices(scenes.scene), boundary.value.type))

function choose(next: BoundaryChoice): void {
  scenes.edit('change boundary', (draft) => setAdvanced(draft, { boundary: next.type === 'auto' ? undefined : next }))
}
</script>

<template>
  <FieldRow label="Boundary">
    <SelectField
      label="Boundary"
      :value="boundary.type"
      :options="kinds"
      @commit="choose(initialBoundary($event, scenes.scene))"
    />
  </FieldRow>
  <FieldRow v-if="'terms' in boundary" label="Terms">
    <NumberField
      label="Terms"
      quantity="ratio"
      :value="boundary.terms"
      :rule="{ whole: true, least: 1, most: 200, step: 1 }"
      @commit="choose({ type: boundary.type, terms: $event })"
    />
  </FieldRow>
  <FieldRow v-else-if="'order' in boundary" label="Its order">
    <SegmentedField
      label="Boundary's order"
      :value="String(boundary.order)"
      :options="applicable(boundaryOrderChoices(scenes.scene, boundary.type), String(boundary.order))"
      @commit="choose({ type: boundary.type, order: Number($event) })"
    />
  </FieldRow>
</template>
