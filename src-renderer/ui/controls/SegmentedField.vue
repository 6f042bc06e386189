<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue'
import type { Option } from './option'

defineProps<{ value: Value; label: string; options: readonly Option<Value>[] }>()
const emit = defineEmits<{ commit: [value: Value] }>()
const name = useId()
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value" :title="option.whyNot">
      <input
        type="radio"
        :name="name"
        :checked="option.value === value"
        :disabled="option.disabled"
        @change="emit('commit', option.value)"
      />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: flex;
  flex: auto;
  height: var(--control-height);
  border-radius: var(--radius);
  background: var(--field);
}

label {
  position: relative;
  display: grid;
  flex: auto;
  place-items: center;
  padding: 0 7px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  color: var(--text-faint);
  white-space: nowrap;
}

label:hover {
  color: var(--text);
}

label:has(:checked) {
  border-color: var(--border-strong);
  background: var(--panel);
  color: var(--text);
}

label:has(:disabled) {
  color: var(--text-faint);
  opacity: 0.5;
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
}
</style>
