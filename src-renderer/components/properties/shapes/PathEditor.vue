<script setup lang="ts">
import { LIMITS } from '../../../../src-shared/limits'
import type { Shape, ShapeOf } from '../../../../src-shared/scene/schema'
import FieldRow from '../../controls/FieldRow.vue'
import TextField from '../../controls/TextField.vue'

defineProps<{ shape: ShapeOf<'path'> }>()
const emit = defineEmits<{ commit: [shape: Shape] }>()
</script>

<template>
  <FieldRow label="SVG path">
    <TextField
      label="SVG path"
      code
      multiline
      :value="shape.d"
      :max-length="LIMITS.pathLength"
      @commit="emit('commit', { ...shape, d: $event })"
    />
  </FieldRow>
</template>
