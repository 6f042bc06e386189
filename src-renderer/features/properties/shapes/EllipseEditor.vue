<script setup lang="ts">
import type { Shape, ShapeOf } from '@shared/document/schema'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import PairField from '@renderer/ui/controls/PairField.vue'

defineProps<{ shape: ShapeOf<'ellipse'> }>()
const emit = defineEmits<{ commit: [shape: Shape] }>()
</script>

<template>
  <FieldRow label="Semi-axes">
    <PairField
      label="Semi-axis"
      :names="['a', 'b']"
      :value="shape.semiAxes"
      :path="['shape', 'semiAxes']"
      :rule="{ positive: true }"
      @commit="emit('commit', { ...shape, semiAxes: $event })"
    />
  </FieldRow>
</template>
