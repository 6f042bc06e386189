<script setup lang="ts">
import { RotateCcw } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import type { GridSettings } from '@shared/grid/settings'
import type { NumberRule } from '@shared/units/entry'
import type { Quantity } from '@shared/units/quantities'
import { useGridStore } from '@renderer/features/grid/grid-store'
import { useGridSettingsStore } from '@renderer/features/grid/settings-store'
import { nearestStop } from '@renderer/features/grid/slider-stops'
import { useSliding } from '@renderer/scene/sliding'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'

/** One number of the grid's settings. Until it is set, it shows faintly what the generator chose. */
const props = defineProps<{
  field: Exclude<keyof GridSettings, 'topology' | 'generator' | 'keepPoints'>
  caption: string
  label: string
  /** The slider's values. The field takes any that the rule allows. */
  stops: number[]
  rule: NumberRule
  quantity?: Quantity
  /** Set where the generator has no default. */
  required?: boolean
}>()

const asked = useGridSettingsStore()
const grids = useGridStore()
const slider = useTemplateRef('slider')
const step = `change ${props.label[0].toLowerCase()}${props.label.slice(1)}`
const { slide, rest } = useSliding(step)

const own = computed(() => asked.settings[props.field])
const value = computed(() => {
  if (own.value !== undefined) return own.value
  const { shown, state } = grids
  const chosen = ['ready', 'generating'].includes(state) && shown?.grid.settings[props.field]
  return chosen ? Number(chosen.toPrecision(4)) : null
})
const place = computed((before: number = props.stops.length >> 1) =>
  value.value === null ? before : nearestStop(props.stops, value.value),
)
const isRefused = computed(() => grids.issues.some(({ path }) => path[0] === props.field))

const set = (next: number | undefined): void => asked.change(step, { [props.field]: next })

function drag(): void {
  slide()
  if (slider.value) set(props.stops[slider.value.valueAsNumber])
}

function reset(): void {
  set(undefined)
  // The button is about to go, and would take the focus with it.
  slider.value?.focus()
}
</script>

<template>
  <FieldRow :label="caption" :title="label" :class="{ automatic: own === undefined, refused: isRefused }">
    <input
      ref="slider"
      type="range"
      :aria-label="label"
      :aria-valuetext="String(value ?? 'automatic')"
      :max="stops.length - 1"
      :value="place"
      @input="drag"
      @pointerup="rest"
      @pointercancel="rest"
      @keyup="rest"
      @blur="rest"
    />
    <button
      type="button"
      class="button small"
      :class="{ absent: own === undefined || required }"
      :aria-label="`${label}: back to automatic`"
      title="Back to automatic"
      @click="reset"
    >
      <RotateCcw :size="12" />
    </button>
    <NumberField
      :label="label"
      :quantity="quantity ?? 'ratio'"
      :value="value"
      placeholder="auto"
      :rule="rule"
      @commit="set"
    />
  </FieldRow>
</template>

<style scoped>
input {
  width: calc(100% - 102px);
  height: var(--control-height);
  accent-color: var(--accent);
}

.automatic input[type='range'] {
  accent-color: var(--text-faint);
}

.automatic :deep(.input) {
  color: var(--text-faint);
  font-style: italic;
}

.refused :deep(.input) {
  border-color: var(--danger);
}

.button.small {
  min-width: 18px;
  margin: 0 -3px;
}

.absent {
  visibility: hidden;
}
</style>
