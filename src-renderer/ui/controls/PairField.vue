<script setup lang="ts">
import type { Pair } from '@shared/document/schema'
import type { FieldPath } from '@shared/input-error'
import type { NumberRule } from '@shared/units/entry'
import NumberField from './NumberField.vue'

/** Two lengths side by side, such as a point's coordinates. */
const { names = ['x', 'y'], rule = {} } = defineProps<{
  value: Pair
  label: string
  names?: [string, string]
  rule?: NumberRule
  path?: FieldPath
}>()
const emit = defineEmits<{ commit: [value: Pair] }>()
</script>

<template>
  <NumberField
    v-for="(name, i) in names"
    :key="name"
    :value="value[i]"
    :label="`${label} ${name}`"
    :prefix="name"
    :rule="rule"
    :path="path && [...path, i]"
    quantity="length"
    @commit="emit('commit', i === 0 ? [$event, value[1]] : [value[0], $event])"
  />
</template>
