<script setup lang="ts">
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { wavelengthOf } from '@shared/document/quantities'
import { formulaValue } from '@shared/document/parameters'
import { withOffset } from '@shared/document/rebind'
import { InputError, rethrowUnless, type FieldPath } from '@shared/input-error'
import { capitalised } from '@shared/text/wording'
import { formulaOfEntry } from '@shared/units/formula-entry'
import { breach, readEntry, writeEntry, writeWithin, type NumberRule } from '@shared/units/entry'
import { QUANTITIES, type Quantity } from '@shared/units/quantities'
import { withoutRoundOff } from '@shared/units/rounding'
import { issueText } from '@shared/text/places'
import { stepped } from '@shared/units/stepping'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { onResize } from '@renderer/ui/on-resize'
import { useBinding } from './formula-context'
import { useSceneContext } from './scene-context'
import { useEntry } from './use-entry'

/** In pixels. */
const DIGIT_WIDTH = 7.3
const RESULT_DIGITS = 6

/** Every number is typed here. A wrong entry stays in the field with its reason, and never reaches the scene. */
const props = defineProps<{
  /** While it is null, the field shows its placeholder. */
  value: number | null
  label: string
  quantity: Quantity
  rule?: NumberRule
  prefix?: string
  /** Where the number is in its owner's part of the document. Such a field keeps a formula that is typed into it. */
  path?: FieldPath

  placeholder?: string
}>()
const emit = defineEmits<{ commit: [value: number] }>()

const scenes = useSceneContext()
const { formulas, place, formula } = useBinding(() => props.path)
const kind = computed(() => QUANTITIES[props.quantity])
const errorId = useId()
/** What has been typed and not yet accepted. */
const draft = ref<string | null>(null)
const error = ref<string | null>(null)
/** The field's unit would mislead beside a typed one. */
const hasOwnUnit = computed(() => /[\p{L}°'"]/u.test(draft.value?.replace(/\de[+-]?\d/gi, '') ?? formula.value ?? ''))

const room = ref(Infinity)
onResize(useTemplateRef('text'), (width) => (room.value = width / DIGIT_WIDTH))
/** In the field's unit. */
const shown = computed(() => {
  const { value, quantity } = props
  if (value === null) return null
  const mayBeRoundOff = quantity === 'length' || quantity === 'angle' || (formula.value && Math.abs(value) < 1e-15)
  return (mayBeRoundOff ? withoutRoundOff(value) : value) / kind.value.size
})
const whole = computed(() => (shown.value === null ? '' : writeEntry(shown.value)))
/** Stands in for a value that is too long for the field, until the field is entered. */
const rounded = computed(() => {
  if (shown.value === null) return null
  const text = writeWithin(shown.value, room.value)
  return draft.value === null && text !== whole.value && !formula.value ? text : null
})

const result = computed(() => `${writeWithin(shown.value ?? 0, RESULT_DIGITS)} ${kind.value.symbol}`.trim())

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

/** Does an edit that may be refused, and then keeps the entry on show with the reason. */
function attempt(edit: () => void): void {
  try {
    edit()
  } catch (refusal) {
    const [issue] = rethrowUnless(InputError, refusal).issues
    const isOwn = issue.path.length === 0 || String(issue.path) === String(place.value)
    error.value = `${isOwn ? capitalised(issue.message) : issueText(issue, scenes.scene)}`.replace(/[^?]$/, '$&.')
  }
}

function write(path: FieldPath, value: number | string): void {
  formulas.write(path, value)
  revert()
}

function applyFormula(typed: string): void {
  const value = formulaValue(typed, formulas.values)
  error.value = breach(value, props.rule ?? {}, props.quantity)
  if (error.value) return
  if (place.value) return write(place.value, typed)
  accept(value)
  const detail = `“${props.label}” took the present value of “${typed}”, and will not follow the parameters.`
  useNoticeStore().show({ tone: 'success', title: 'This field keeps only a number', detail })
}

function apply(): void {
  if (draft.value === null) return
  const isUnchanged = draft.value.trim() === formula.value
  const typed = isUnchanged ? formula.value : formulaOfEntry(draft.value, formulas.values)
  if (typed) return attempt(() => applyFormula(typed))
  const value = read()
  const path = place.value
  if (value !== null && path && (formula.value || path[0] === 'parameters')) attempt(() => write(path, value))
  else accept(value)
}

function step({ shiftKey, altKey }: KeyboardEvent, direction: number): void {
  // What has been typed is applied first if it makes or replaces a formula, and the next press steps from there.
  if (draft.value !== null && (formula.value || formulaOfEntry(draft.value, formulas.values))) return apply()
  const value = read()
  const stepping = { quantity: props.quantity, rule: props.rule ?? {}, wavelength: wavelengthOf(scenes.scene) }
  if (value === null) return
  const next = stepped(value, direction * (shiftKey ? 10 : altKey ? 0.1 : 1), stepping)
  // A step is added to a formula, which so goes on following its parameters.
  if (formula.value) attempt(() => applyFormula(withOffset(formula.value ?? '', next - value)))
  else accept(next)
}

useEntry(useTemplateRef('input'), {
  hasEntry: () => draft.value !== null,
  isWrong: () => error.value !== null,
  apply,
  restore: revert,
})
watch([() => props.value, formula, () => kind.value.size], revert)
</script>

<template>
  <div class="number-field">
    <label class="input" :class="{ invalid: error, bound: formula }" :title="formula && `${formula} = ${result}`">
      <span v-if="prefix" class="affix">{{ prefix }}</span>
      <span ref="text" class="text" :title="rounded ? whole : undefined">
        <input
          ref="input"
          type="text"
          autocomplete="off"
          spellcheck="false"
          :value="draft ?? formula ?? whole"
          :placeholder="placeholder"
          :aria-label="label"
          :aria-invalid="error !== null"
          :aria-describedby="error || formula ? errorId : `${errorId}-unit`"
          @input="type"
          @focus="selectText"
          @blur="apply"
          @keydown.up.prevent="step($event, 1)"
          @keydown.down.prevent="step($event, -1)"
        />
        <span v-if="rounded" class="rounded" aria-hidden="true">{{ rounded }}</span>
      </span>
      <span v-show="!hasOwnUnit" :id="`${errorId}-unit`" class="affix">{{ kind.symbol }}</span>
    </label>
    <p v-if="error" :id="errorId" class="note error" role="alert">{{ error }}</p>
    <p v-else-if="formula" :id="errorId" class="note result">{{ prefix }} = {{ result }}</p>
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

.result {
  order: 1;
}

/* Takes a line of its own, under the fields of its row. */
.fields > .number-field > .result {
  flex-basis: 100%;
}

.bound input {
  color: var(--accent);
  font-style: italic;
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
  max-width: 100%;
  overflow: hidden;
  text-overflow: ellipsis;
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
