<script setup lang="ts">
import { usesName } from '@shared/document/formulas'
import { useBinding } from '@renderer/ui/controls/formula-context'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { LIMITS } from '@shared/limits'
import type { Shape, ShapeOf } from '@shared/document/schema'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import TextField from '@renderer/ui/controls/TextField.vue'

const { shape } = defineProps<{ shape: ShapeOf<'curve'> }>()
const emit = defineEmits<{ commit: [shape: Shape] }>()
const bindings = { x: useBinding(() => ['shape', 'x']), y: useBinding(() => ['shape', 'y']) }

function commit(axis: 'x' | 'y', formula: string): void {
  const { formulas, place } = bindings[axis]
  const isBound = usesName({ formula, isCurve: true }, (name) => Object.hasOwn(formulas.values, name))
  const path = place.value
  if (isBound && path) void useNoticeStore().attempt('Could not change the curve', () => formulas.write(path, formula))
  else emit('commit', { ...shape, [axis]: formula })
}
</script>

<template>
  <FieldRow label="x(t)">
    <TextField
      label="x(t)"
      code
      multiline
      :value="bindings.x.formula.value ?? shape.x"
      :max-length="LIMITS.formulaLength"
      @commit="commit('x', $event)"
    />
  </FieldRow>
  <FieldRow label="y(t)">
    <TextField
      label="y(t)"
      code
      multiline
      :value="bindings.y.formula.value ?? shape.y"
      :max-length="LIMITS.formulaLength"
      @commit="commit('y', $event)"
    />
  </FieldRow>
  <FieldRow label=""><p class="note">In metres, for t from 0 to 2π</p></FieldRow>
</template>
