<script setup lang="ts">
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { wavelengthOf } from '@shared/document/quantities'
import { readEntry, writeEntry, writeWithin, type NumberRule } from '@shared/units/entry'
import { QUANTITIES, type Quantity } from '@shared/units/quantities'
import { stepped } from '@shared/units/stepping'
import { onResize } from '@renderer/ui/on-resize'
import { useSceneContext } from './scene-context'
import { useEntry } from './use-entry'

/** In pixels. */
const DIGIT_WIDTH = 7.3

/** Every number is typed here. A wrong entry stays in the field with its reason, and never reaches the scene. */
const props = defineProps<{
  /** While it is null, the field shows its placeholder. */
  value: number | null
  label: string
  quantity: Quantity
  rule?: NumberRule
  prefix?: string
  placeholder?: string
}>()
const emit = defineEmits<{ commit: [value: number] }>()

const scenes = useSceneContext()
const kind = computed(() => QUANTITIES[props.quantity])
const errorId = useId()
/** What has been typed and not yet accepted. */
const draft = ref<string | null>(null)
const error = ref<string | null>(null)
/** The field's unit would mislead beside a typed one. */
const hasOwnUnit = computed(() => /[\p{L}°'"]/u.test(draft.value?.replace(/\de[+-]?\d/gi, '') ?? ''))

const room = ref(Infinity)
onResize(useTemplateRef('text'), (width) => (room.value = width / DIGIT_WIDTH))
const whole = computed(() => (props.value === null ? '' : writeEntry(props.value / kind.value.size)))
/** Stands in for a value that is too long for the field, until the field is entered. */
const rounded = computed(() => {
  if (props.value === null) return null
  const text = writeWithin(props.value / kind.value.size, room.value)
  return draft.value === null && text !== whole.value ? text : null
})

function revert(): void {
  draft.value = error.value = null
}

function type({ target }: Event): void {
  if (target instanceof HTMLInputElement) draft.value = target.value
}

function selectText({ target }: Event): void {
  if (target instanceof HTMLInputElement) target.select()
}

/** The value that the field stands for, or null with the reason on show. */
function read(): number | null {
  if (draft.value === null) return props.value
  const entry = readEntry(draft.value, props.rule, props.quantity, scenes.scene.wave)
  error.value = 'error' in entry ? entry.error : null
  return 'error' in entry ? null : entry.value
}

function accept(value: number | null): void {
  if (value === null) return
  revert()
  if (value !== props.value) emit('commit', value)
}

function step({ shiftKey, altKey }: KeyboardEvent, direction: number): void {
  const value = read()
  const stepping = { quantity: props.quantity, rule: props.rule ?? {}, wavelength: wavelengthOf(scenes.scene) }
  if (value !== null) accept(stepped(value, direction * (shiftKey ? 10 : altKey ? 0.1 : 1), stepping))
}

useEntry(useTemplateRef('input'), {
  hasEntry: () => draft.value !== null,
  isWrong: () => error.value !== null,
  apply: () => accept(read()),
  restore: revert,
})
watch([() => props.value, () => kind.value.size], revert)
</script>

<template>
  <div class="number-field">
    <label class="input" :class="{ invalid: error }">
      <span v-if="prefix" class="affix">{{ prefix }}</span>
      <span ref="text" class="text" :title="rounded ? whole : undefined">
        <input
          ref="input"
          type="text"
          autocomplete="off"
          spellcheck="false"
          :value="draft ?? whole"
          :placeholder="placeholder"
          :aria-label="label"
          :aria-invalid="error !== null"
          :aria-describedby="error ? errorId : `${errorId}-unit`"
          @input="type"
          @focus="selectText"
          @blur="accept(read())"
          @keydown.up.prevent="step($event, 1)"
          @keydown.down.prevent="step($event, -1)"
        />
        <span v-if="rounded" class="rounded" aria-hidden="true">{{ rounded }}</span>
      </span>
      <span v-show="!hasOwnUnit" :id="`${errorId}-unit`" class="affix">{{ kind.symbol }}</span>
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

/* In a row, the reason goes under all its fields, where there is room to read it. */
.fields > .number-field {
  display: contents;
}

.error {
  flex-basis: 100%;
  order: 1;
}

label {
  display: flex;
  flex: 1;
  gap: 3px;
  align-items: center;
  padding: 0 5px 0 6px;
  cursor: text;
}

.text {
  position: relative;
  display: flex;
  flex: 1;
  align-items: center;
  min-width: 0;
}

.rounded {
  position: absolute;
  white-space: nowrap;
  pointer-events: none;
}

input:focus + .rounded,
input:not(:focus):has(+ .rounded) {
  opacity: 0;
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
