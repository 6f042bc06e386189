<script setup lang="ts">
import { computed } from 'vue'
import { wavenumberOf, wavelengthOf } from '@shared/document/quantities'
import type { Wave } from '@shared/document/schema'
import { SOUND_SPEED_IN_AIR } from '@renderer/scene/defaults'
import { useSceneStore } from '@renderer/scene/scene-store'
import { formatLength } from '@shared/units/format'
import { MEDIA } from '@renderer/scene/media'
import { withoutNoise } from '@shared/units/rounding'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf, type Option } from '@renderer/ui/controls/option'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const FORMS = optionsOf({ frequency: { label: 'Frequency' }, wavenumber: { label: 'Wavenumber' } })
const PRESETS = optionsOf(MEDIA)
const POSITIVE = { positive: true }

const scenes = useSceneStore()
const wave = computed(() => scenes.scene.wave)

type Medium = keyof typeof MEDIA | 'other'
const medium = computed(
  (): Medium => PRESETS.find(({ value }) => MEDIA[value].soundSpeed === wave.value.soundSpeed)?.value ?? 'other',
)
const media = computed((): Option<Medium>[] =>
  medium.value === 'other' ? [...PRESETS, { value: 'other', label: 'Other' }] : PRESETS,
)

function chooseMedium(id: Medium): void {
  if (id !== 'other') setWave({ ...wave.value, soundSpeed: MEDIA[id].soundSpeed })
}

function setWave(next: Wave): void {
  scenes.edit('change wave', (draft) => (draft.wave = next))
}

/** The wavelength and the medium stay as they are. A scene that names no medium is taken to be in air. */
function switchForm(): void {
  const { soundSpeed = SOUND_SPEED_IN_AIR } = wave.value
  if ('frequency' in wave.value) setWave({ wavenumber: wavenumberOf(wave.value), soundSpeed })
  else setWave({ frequency: withoutNoise(soundSpeed / wavelengthOf(scenes.scene)), soundSpeed })
}

provideOwner(() => ['wave'])
</script>

<template>
  <PanelSection title="Wave" foldable :aside="`λ = ${formatLength(wavelengthOf(scenes.scene))}`">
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
  </PanelSection>
</template>

<style scoped>
/* Room for "Sea water". */
.select-field.medium {
  flex-basis: 14px;
}
</style>
