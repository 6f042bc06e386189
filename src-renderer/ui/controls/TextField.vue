<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import { useEntry } from './use-entry'

const props = defineProps<{
  value: string
  label: string
  placeholder?: string
  /** Grows with its text, up to a few lines. */
  multiline?: boolean
  /** For formulas and paths, which may not be empty. */
  code?: boolean
  maxLength?: number
  invalid?: boolean
}>()
const emit = defineEmits<{ commit: [value: string] }>()

const draft = ref<string | null>(null)

function revert(): void {
  draft.value = null
}

function type({ target }: Event): void {
  if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) draft.value = target.value
}

function commit(): void {
  const text = draft.value?.trim()
  revert()
  if (text !== undefined && text !== props.value && (text || !props.code)) emit('commit', text)
}

useEntry(useTemplateRef('input'), {
  hasEntry: () => draft.value !== null,
  isWrong: () => props.invalid,
  apply: commit,
  restore: revert,
})
watch(() => props.value, revert)
</script>

<template>
  <component
    :is="multiline ? 'textarea' : 'input'"
    ref="input"
    class="input"
    :class="{ code, invalid }"
    :value="draft ?? value"
    :aria-label="label"
    :aria-invalid="invalid"
    :placeholder="placeholder"
    :maxlength="maxLength"
    autocomplete="off"
    spellcheck="false"
    @input="type"
    @blur="commit"
  />
</template>

<style scoped>
textarea.input {
  height: auto;
  min-height: var(--control-height);
  max-height: 120px;
  padding-block: 3px;
  resize: none;
  field-sizing: content;
}

.code {
  font: 11px/16px var(--font-code);
}

::placeholder {
  color: var(--text-faint);
}
</style>
