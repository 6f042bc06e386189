<script setup lang="ts">
import { SquareFunction, X } from '@lucide/vue'
import { computed } from 'vue'
import type { Surface } from '@shared/document/schema'
import { InputError, rethrowUnless, type FieldPath } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { withSurfaceNumber, type SurfaceValue } from '@shared/text/surface-numbers'
import { asSentence } from '@shared/text/wording'
import { useBinding } from '@renderer/ui/controls/formula-context'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'
import { useNoticeStore } from '@renderer/ui/notices-store'

/** One number of a surface. Some can be left out, and a fluid's ratios can be formulas in x and y. */
const { surface, number, path } = defineProps<{ surface: Surface; number: SurfaceValue; path: FieldPath | null }>()
const emit = defineEmits<{ commit: [surface: Surface] }>()

/** A complex number that is written as a real one has no place for an imaginary part. */
const ownPath = computed((): FieldPath | undefined => {
  const { key, component = 0 } = number
  if (!path) return undefined
  if (Array.isArray(Reflect.get(surface, key))) return [...path, key, component]
  return component === 0 ? [...path, key] : undefined
})
const { formulas, place, formula: written } = useBinding(() => ownPath.value)

function set(value: number | string | undefined): void {
  emit('commit', withSurfaceNumber(surface, number, value))
}

/** Into the document, since it may name parameters. */
function setFormula(formula: string): void {
  try {
    if (place.value) formulas.write(place.value, formula)
    else set(formula)
  } catch (error) {
    const detail = asSentence(rethrowUnless(InputError, error).issues[0].message)
    useNoticeStore().show({ tone: 'error', title: `“${formula}” cannot be used`, detail })
  }
}

function toggleGrading(): void {
  if (number.formula) set(Number.parseFloat(number.formula) || 1)
  else set(`${number.value} + 0*x`)
}
</script>

<template>
  <TextField
    v-if="number.formula"
    code
    :label="number.label"
    title="A formula in x and y, the shape’s own coordinates in metres"
    :value="written ?? number.formula"
    :max-length="LIMITS.formulaLength"
    @commit="setFormula"
  />
  <NumberField
    v-else
    :label="number.label"
    :title="number.hint"
    :prefix="number.component === undefined ? undefined : ['re', 'im'][number.component]"
    :placeholder="typeof number.absent === 'string' ? number.absent : undefined"
    :quantity="number.quantity"
    :value="number.value"
    :path="ownPath"
    :rule="number.rule"
    @commit="set"
  />
  <button
    v-if="number.isGraded"
    type="button"
    class="button small"
    :aria-label="`Grade the ${number.label.toLowerCase()}`"
    title="Graded: a formula in the shape’s own x and y"
    :aria-pressed="number.formula !== undefined"
    @click="toggleGrading"
  >
    <SquareFunction :size="14" />
  </button>
  <button
    v-else-if="typeof number.absent === 'string' && number.value !== null"
    type="button"
    class="button small"
    :aria-label="`Leave out the ${number.label.toLowerCase()}`"
    :title="`Leave it out: ${number.absent}`"
    @click="set(undefined)"
  >
    <X :size="14" />
  </button>
</template>
