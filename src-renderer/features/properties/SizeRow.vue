<script setup lang="ts">
import { computed } from 'vue'
import type { Bounds } from '@shared/geometry/bounds'
import { heightOf, widthOf } from '@renderer/scene/extents'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'

const { box } = defineProps<{ box: Bounds }>()
const emit = defineEmits<{ resize: [axis: 'x' | 'y', length: number] }>()
const sides = computed(() => [
  { axis: 'x', label: 'Width', prefix: 'w', value: widthOf(box) } as const,
  { axis: 'y', label: 'Height', prefix: 'h', value: heightOf(box) } as const,
])
</script>

<template>
  <FieldRow label="Size">
    <NumberField
      v-for="{ axis, ...side } in sides"
      :key="axis"
      v-bind="side"
      quantity="length"
      :rule="{ positive: true }"
      @commit="emit('resize', axis, $event)"
    />
  </FieldRow>
</template>
