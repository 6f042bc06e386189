<script setup lang="ts">
import { issueText } from '@shared/text/places'
import { SlidersHorizontal, Trash2 } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { InputError, rethrowUnless } from '@shared/input-error'
import { asSentence } from '@shared/text/wording'
import { roundUpNicely, withoutNoise } from '@shared/units/rounding'
import { suggestedSlider, useParameterStore } from '@renderer/scene/parameters-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSliding } from '@renderer/scene/sliding'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'

/** About one for each pixel of the slider. */
const SLIDER_STEPS = 200

const { name } = defineProps<{ name: string }>()
const scenes = useSceneStore()
const parameters = useParameterStore()
const { slide, rest } = useSliding('slide parameter')
const value = computed(() => parameters.values[name])
const isDerived = computed(() => parameters.formulaAt(['parameters', name]) !== undefined)
const showsRange = ref(false)
const refusal = ref<string | null>(null)

/** It follows a typed value, but holds still while the slider moves. */
const suggested = ref(suggestedSlider(value.value))
let lastSlid: number | undefined
watch([value, () => name], () => {
  if (value.value !== lastSlid) suggested.value = suggestedSlider(value.value)
})
watch(
  () => scenes.document,
  () => (refusal.value = null),
  { flush: 'sync' },
)
const slider = computed(() => scenes.document.sliders?.[name] ?? suggested.value)
const step = computed(() => slider.value.step ?? roundUpNicely((slider.value.to - slider.value.from) / SLIDER_STEPS))

function attempt(edit: () => void): void {
  try {
    edit()
  } catch (error) {
    refusal.value = asSentence(issueText(rethrowUnless(InputError, error).issues[0], scenes.scene))
  }
}

const set = (next: number): void => attempt(() => parameters.write(['parameters', name], next))

function slideTo({ target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return
  slide()
  lastSlid = withoutNoise(target.valueAsNumber)
  set(lastSlid)
}
</script>

<template>
  <div class="parameter" role="group" :aria-label="`Parameter ${name}`">
    <TextField :label="`Name of ${name}`" code :value="name" @commit="attempt(() => parameters.rename(name, $event))" />
    <NumberField :label="name" quantity="ratio" :value="value" :path="[name]" @commit="set" />
    <button
      type="button"
      class="button small"
      title="Delete"
      :aria-label="`Delete ${name}`"
      @click="attempt(() => parameters.remove(name))"
    >
      <Trash2 :size="14" />
    </button>
    <template v-if="!isDerived">
      <input
        type="range"
        :aria-label="`Slider of ${name}`"
        :min="slider.from"
        :max="slider.to"
        :step="step"
        :value="value"
        @input="slideTo"
        @pointerup="rest"
        @pointercancel="rest"
        @keyup="rest"
        @blur="rest"
      />
      <button
        type="button"
        class="button small"
        title="The slider's range"
        :aria-label="`Range of ${name}`"
        :aria-expanded="showsRange"
        @click="showsRange = !showsRange"
      >
        <SlidersHorizontal :size="14" />
      </button>
      <div v-if="showsRange" class="range">
        <NumberField
          v-for="key in ['from', 'to', 'step'] as const"
          :key="key"
          :label="`Slider of ${name}: ${key}`"
          :prefix="key"
          quantity="ratio"
          :rule="{ positive: key === 'step' }"
          :value="slider[key] ?? step"
          @commit="attempt(() => parameters.setSlider(name, { ...slider, [key]: $event }))"
        />
      </div>
    </template>
    <p v-if="refusal" class="note error" role="alert">{{ refusal }}</p>
  </div>
</template>

<style scoped>
.parameter {
  display: grid;
  grid-template-columns: 70px minmax(0, 1fr) auto;
  gap: 0 4px;
  align-items: start;
}

[type='range'] {
  grid-column: 1 / 3;
  align-self: center;
  min-width: 0;
}

.range,
.error {
  grid-column: 1 / -1;
}

.range {
  display: flex;
  gap: 4px;
}
</style>
