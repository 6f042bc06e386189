<script setup lang="ts">
import type { Shape, ShapeOf } from '@shared/document/schema'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'

defineProps<{ shape: ShapeOf<'circle'> }>()
const emit = defineEmits<{ commit: [shape: Shape] }>()
</script>

<template>
  <FieldRow label="Radius">
    <NumberField
      label="Radius"
      quantity="length"
      :value="shape.radius"
      :path="['shape', 'radius']"
      :rule="{ positive: true }"
      @commit="emit('commit', { ...shape, radius: $event })"
    />
  </FieldRow>
</template>
