<script setup lang="ts">
import { LIMITS } from '@shared/limits'
import type { Shape, ShapeOf } from '@shared/document/schema'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import TextField from '@renderer/ui/controls/TextField.vue'

defineProps<{ shape: ShapeOf<'curve'> }>()
const emit = defineEmits<{ commit: [shape: Shape] }>()
</script>

<template>
  <FieldRow label="x(t)">
    <TextField
      label="x(t)"
      code
      multiline
      :value="shape.x"
      :max-length="LIMITS.formulaLength"
      @commit="emit('commit', { ...shape, x: $event })"
    />
  </FieldRow>
  <FieldRow label="y(t)">
    <TextField
      label="y(t)"
      code
      multiline
      :value="shape.y"
      :max-length="LIMITS.formulaLength"
      @commit="emit('commit', { ...shape, y: $event })"
    />
  </FieldRow>
  <FieldRow label=""><p class="note">In metres, for t from 0 to 2π</p></FieldRow>
</template>
