<script setup lang="ts">
import { ref, useId, watch } from 'vue'
import { readEntry, writeEntry, type NumberRule } from '../../units/entry'
import { QUANTITIES, type Quantity } from '../../units/quantities'

/** Every number is typed here. A wrong entry stays in the field with its reason, and never reaches the scene. */
const props = defineProps<{ value: number; label: string; quantity: Quantity; rule?: NumberRule; prefix?: string }>()
const emit = defineEmits<{ commit: [value: number] }>()

const errorId = useId()
/** What has been typed and not yet accepted. */
const draft = ref<string | null>(null)
const error = ref<string | null>(null)

function revert(): void {
  draft.value = error.value = null
}

function type({ target }: Event): void {
  if (target instanceof HTMLInputElement) draft.value = target.value
}

function selectText({ target }: Event): void {
  if (target instanceof HTMLInputElement) target.select()
}

function commit(): void {
  if (draft.value === null) return
  const entry = readEntry(draft.value, props.rule)
  if ('error' in entry) {
    error.value = entry.error
    return
  }
  revert()
  if (entry.value !== props.value) emit('commit', entry.value)
}

watch(() => props.value, revert)
</script>

<template>
  <div class="number-field">
    <label class="input" :class="{ invalid: error }">
      <span v-if="prefix" class="affix">{{ prefix }}</span>
      <input
        type="text"
        inputmode="decimal"
        autocomplete="off"
        spellcheck="false"
        :value="draft ?? writeEntry(value)"
        :aria-label="label"
        :aria-invalid="error !== null"
        :aria-describedby="error ? errorId : undefined"
        @input="type"
        @focus="selectText"
        @blur="commit"
        @keydown.enter="commit"
        @keydown.esc="revert"
      />
      <span class="affix">{{ QUANTITIES[quantity].symbol }}</span>
    </label>
    <p v-if="error" :id="errorId" class="note error" role="alert">{{ error }}</p>
  </div>
</template>

<style scoped>
.number-field {
  display: grid;
  flex: 1;
  gap: 3px;
  align-content: start;
  min-width: 0;
}

label {
  display: flex;
  gap: 4px;
  align-items: center;
  padding: 0 6px;
  cursor: text;
}

input {
  width: 100%;
  min-width: 0;
  padding: 0;
  border: 0;
  outline: none;
  background: none;
  text-overflow: ellipsis;
}

.affix {
  color: var(--text-faint);
  font-size: 11px;
  white-space: nowrap;
}
</style>
