<script setup lang="ts">
import { LIMITS } from '@shared/limits'
import type { Shape, ShapeOf } from '@shared/document/schema'
import TextField from '@renderer/ui/controls/TextField.vue'
import FoldedRow from './FoldedRow.vue'

defineProps<{ shape: ShapeOf<'path'> }>()
const emit = defineEmits<{ commit: [shape: Shape] }>()
</script>

<template>
  <FoldedRow label="Outline" summary="SVG path">
    <TextField
      label="SVG path"
      code
      multiline
      :value="shape.d"
      :max-length="LIMITS.pathLength"
      @commit="emit('commit', { ...shape, d: $event })"
    />
  </FoldedRow>
</template>
