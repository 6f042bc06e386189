<script setup lang="ts">
import { isCount, type GalleryEntry, type Parameters } from '@shared/geometry/gallery/entry'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'

/** A slider gives a `change` for each step, between a `slide` and a `rest`. */
const props = defineProps<{ entry: GalleryEntry; parameters: Parameters }>()
const emit = defineEmits<{ change: [parameters: Parameters]; slide: []; rest: [] }>()

function set(key: string, value: number): void {
  emit('change', { ...props.parameters, [key]: value })
}

function slide(key: string, { target }: Event): void {
  emit('slide')
  if (target instanceof HTMLInputElement) set(key, target.valueAsNumber)
}
</script>

<template>
  <FieldRow :label="entry.sizeLabel">
    <NumberField
      :label="entry.sizeLabel"
      quantity="length"
      :value="parameters.size"
      :path="['preset', 'parameters', 'size']"
      :rule="{ positive: true }"
      @commit="set('size', $event)"
    />
  </FieldRow>
  <FieldRow v-for="parameter in entry.parameters" :key="parameter.key" :label="parameter.label">
    <input
      type="range"
      :aria-label="parameter.label"
      :min="parameter.least"
      :max="parameter.most"
      :step="parameter.step"
      :value="parameters[parameter.key]"
      @input="slide(parameter.key, $event)"
      @pointerup="emit('rest')"
      @pointercancel="emit('rest')"
      @keyup="emit('rest')"
      @blur="emit('rest')"
    />
    <NumberField
      :label="parameter.label"
      :quantity="parameter.quantity"
      :path="['preset', 'parameters', parameter.key]"
      :value="parameters[parameter.key]"
      :rule="{ least: parameter.least, most: parameter.most, step: parameter.step, whole: isCount(parameter) }"
      @commit="set(parameter.key, $event)"
    />
  </FieldRow>
</template>

<style scoped>
input {
  width: 55%;
  height: var(--control-height);
  margin-right: 4px;
  accent-color: var(--accent);
}
</style>
