<script setup lang="ts">
import { bandText } from '@shared/analyses/bands/band-map'
import { useBandMapStore } from '@renderer/features/results/band-map-store'
import { onlyRadiates } from '@shared/document/quantities'
import { computed, ref, watch } from 'vue'
import { degrees } from '@shared/geometry/vec'
import type { FieldPicture } from '@shared/figures/field/colouring'
import { useCursorReading } from '@renderer/features/results/cursor-reading'
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'
import { useFieldStore } from '@renderer/features/results/field-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { useWaveStore } from '@renderer/features/results/wave-store'
import { formatFixed, formatNumber } from '@shared/units/format'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import ColourRamp from '@renderer/canvas/ColourRamp.vue'
import { useSceneStore } from '@renderer/scene/scene-store'

const { picture } = defineProps<{ picture: FieldPicture }>()
const field = useFieldStore()
const settings = useSettingsStore()
const bandMap = useBandMapStore()
const wave = useWaveStore()
const reading = useCursorReading()
const quantity = computed(() => FIELD_QUANTITIES[settings.fieldQuantity])
const part = computed(() =>
  field.sampled && onlyRadiates(field.sampled.scene.source) ? 'radiated' : settings.fieldPart,
)
const complaint = ref<string | null>(null)
/** Counts refusals, each of which puts the fields back to the range in force. */
const refusals = ref(0)

const title = computed(() => {
  const { label, unit } = quantity.value
  if (wave.playing) return 'Wave in motion'
  if (wave.time !== 0) return `Wave at ωt = ${formatFixed(degrees(wave.time), 0)}°`
  if (bandMap.band) return `Loss, dB: ${bandText(bandMap.band)}`
  const { wave: sampled } = (field.sampled ?? useSceneStore()).scene
  const name = 'polarisation' in sampled ? `${label} of ${sampled.polarisation === 'TM' ? 'E' : 'H'}` : label
  return unit === 'dB' ? `${name}, dB` : name
})

/** While the wave is animated the amplitude is shown, since the real part changes too fast to read. */
const pointed = computed(() => {
  if (reading.value === null) return null
  if (reading.value === 'solid') return { text: 'No field here' }
  const [re, im] = reading.value
  if (wave.playing) return { text: `± ${formatNumber(Math.hypot(re, im), 3)}` }
  const { value: valueOf, unit } = quantity.value
  const value = wave.time === 0 ? valueOf(re, im) : re * Math.cos(wave.time) + im * Math.sin(wave.time)
  const text = unit ? `${formatFixed(value, 1)}${unit === '°' ? '' : ' '}${unit}` : formatNumber(value, 3)
  return { text, place: (value - picture.range[0]) / (picture.range[1] - picture.range[0]) }
})

function setRange(least: number, most: number): void {
  if (least < most) return field.setRange([least, most])
  complaint.value = 'The left end must be less than the right.'
  refusals.value++
}

watch(
  () => picture,
  () => (complaint.value = null),
)
</script>

<template>
  <figure
    class="floating note"
    :aria-label="`${quantity.label} of the ${part} field`"
    :aria-busy="field.state === 'sampling'"
  >
    <div class="row heading">
      {{ title }}
      <button v-if="field.typedRange" type="button" title="Let the range follow the field" @click="field.setRange()">
        Auto range
      </button>
      <output aria-label="Value under the cursor" aria-live="off">{{ pointed?.text }}</output>
    </div>
    <div :key="refusals" class="row">
      <span v-if="quantity.cyclic">−180°</span>
      <NumberField
        v-else
        class="end"
        label="Colour bar minimum"
        quantity="ratio"
        :prefix="picture.clipped[0] ? '≤' : undefined"
        :value="picture.range[0]"
        @commit="setRange($event, picture.range[1])"
      />
      <ColourRamp :class="{ stale: field.stale }" :colours="quantity.colours[settings.theme]" :mark="pointed?.place" />
      <span v-if="quantity.cyclic">180°</span>
      <NumberField
        v-else
        class="end"
        label="Colour bar maximum"
        quantity="ratio"
        :prefix="picture.clipped[1] ? '≥' : undefined"
        :value="picture.range[1]"
        @commit="setRange(picture.range[0], $event)"
      />
    </div>
    <p v-if="complaint" class="note error" role="alert">{{ complaint }}</p>
  </figure>
</template>

<style scoped>
output {
  margin-left: auto;
  color: var(--text);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
</style>
