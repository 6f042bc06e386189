<script setup lang="ts">
import { computed } from 'vue'
import { wavenumberOf, wavelengthOf } from '@shared/document/quantities'
import type { SoundWave, Wave } from '@shared/document/schema'
import { SOUND_SPEED_IN_AIR } from '@renderer/scene/defaults'
import { useSceneStore } from '@renderer/scene/scene-store'
import { MEDIA } from '@renderer/scene/media'
import { withoutNoise } from '@shared/units/rounding'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf, type Option } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import { useMaterialStore } from '@renderer/scene/materials-store'
import { withMedium } from '@renderer/scene/wave-changes'

const FORMS = optionsOf({ frequency: { label: 'Frequency' }, wavenumber: { label: 'Wavenumber' } })
const PRESETS = optionsOf(MEDIA)
const POSITIVE = { positive: true }

const scenes = useSceneStore()
const { wave } = defineProps<{ wave: SoundWave }>()

type Medium = keyof typeof MEDIA | 'other'
const medium = computed(
  (): Medium => PRESETS.find(({ value }) => MEDIA[value].soundSpeed === wave.soundSpeed)?.value ?? 'other',
)
const media = computed((): Option<Medium>[] =>
  medium.value === 'other' ? [...PRESETS, { value: 'other', label: 'Other' }] : PRESETS,
)

function chooseMedium(id: Medium): void {
  if (id === 'other') return
  const next: SoundWave = { ...wave, soundSpeed: MEDIA[id].soundSpeed }
  delete next.density
  scenes.put('change wave', withMedium(scenes.scene, next, useMaterialStore().own))
}

function setWave(next: Wave): void {
  scenes.edit('change wave', (draft) => (draft.wave = next))
}

/** The wavelength and the medium stay as they are. A scene that names no medium is taken to be in air. */
function switchForm(): void {
  const { soundSpeed = SOUND_SPEED_IN_AIR, density, air } = wave
  const fluid = { soundSpeed, ...(density && { density }), ...(air && { air }) }
  if ('frequency' in wave) setWave({ wavenumber: wavenumberOf(wave), ...fluid })
  else setWave({ frequency: withoutNoise(soundSpeed / wavelengthOf(scenes.scene)), ...fluid })
}

/** ISO 9613-1 is for air, so it is offered only at air's speeds, in m/s. */
const isAir = computed(() => wave.soundSpeed !== undefined && wave.soundSpeed >= 295 && wave.soundSpeed <= 375)

function setAbsorbing(absorbs: boolean): void {
  const next: SoundWave = { ...wave, air: { temperature: 20, humidity: 50 } }
  if (!absorbs) delete next.air
  setWave(next)
}
</script>

<template>
  <FieldRow label="Given by">
    <SegmentedField
      label="Wave given by"
      :value="'frequency' in wave ? 'frequency' : 'wavenumber'"
      :options="FORMS"
      @commit="switchForm"
    />
  </FieldRow>
  <FieldRow v-if="'frequency' in wave" label="Frequency">
    <NumberField
      label="Frequency"
      quantity="frequency"
      :value="wave.frequency"
      :path="['frequency']"
      :rule="POSITIVE"
      @commit="setWave({ ...wave, frequency: $event })"
    />
  </FieldRow>
  <FieldRow v-else label="k">
    <NumberField
      label="Wavenumber"
      quantity="wavenumber"
      :value="wave.wavenumber"
      :path="['wavenumber']"
      :rule="POSITIVE"
      @commit="setWave({ ...wave, wavenumber: $event })"
    />
  </FieldRow>
  <FieldRow v-if="wave.soundSpeed !== undefined" label="Medium">
    <SelectField class="medium" label="Medium" :value="medium" :options="media" @commit="chooseMedium" />
    <NumberField
      label="Speed of sound"
      quantity="speed"
      :value="wave.soundSpeed"
      :path="['soundSpeed']"
      :rule="POSITIVE"
      @commit="setWave({ ...wave, soundSpeed: $event })"
    />
  </FieldRow>
  <FieldRow v-if="wave.air || (isAir && scenes.scene.surroundings?.type === 'ground')" label="">
    <CheckField :model-value="wave.air !== undefined" @update:model-value="setAbsorbing">Air absorbs</CheckField>
  </FieldRow>
  <FieldRow v-if="wave.air" label="Air">
    <NumberField
      label="Air temperature"
      quantity="temperature"
      :value="wave.air.temperature"
      :path="['air', 'temperature']"
      :rule="{ least: -50, most: 60, step: 1 }"
      @commit="setWave({ ...wave, air: { ...wave.air, temperature: $event } })"
    />
    <NumberField
      label="Relative humidity"
      quantity="percentage"
      :value="wave.air.humidity"
      :path="['air', 'humidity']"
      :rule="{ least: 0, most: 100, step: 5 }"
      @commit="setWave({ ...wave, air: { ...wave.air, humidity: $event } })"
    />
  </FieldRow>
</template>

<style scoped>
/* Room for "Sea water". */
.select-field.medium {
  flex-basis: 14px;
}
</style>
