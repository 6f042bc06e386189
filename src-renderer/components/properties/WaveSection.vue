<script setup lang="ts">
import { computed } from 'vue'
import { wavenumberOf } from '@shared/scene/quantities'
import type { Wave } from '@shared/scene/schema'
import { SOUND_SPEED_IN_AIR, wavelengthOf } from '@renderer/scene/defaults'
import { useSceneStore } from '@renderer/stores/scene'
import { formatLength } from '@renderer/units/format'
import { MEDIA } from '@renderer/units/media'
import { withoutNoise } from '@renderer/units/rounding'
import FieldRow from '@renderer/components/controls/FieldRow.vue'
import NumberField from '@renderer/components/controls/NumberField.vue'
import { optionsOf, type Option } from '@renderer/components/controls/option'
import PanelSection from '@renderer/components/controls/PanelSection.vue'
import SegmentedField from '@renderer/components/controls/SegmentedField.vue'
import SelectField from '@renderer/components/controls/SelectField.vue'

const FORMS = optionsOf({ frequency: { label: 'Frequency' }, wavenumber: { label: 'Wavenumber' } })
const PRESETS = optionsOf(MEDIA)
const POSITIVE = { positive: true }

const scenes = useSceneStore()
const wave = computed(() => scenes.scene.wave)
/** Kept so that a look at the wavenumber does not turn water into air. */
let soundSpeed = SOUND_SPEED_IN_AIR

type Medium = keyof typeof MEDIA | 'other'
const medium = computed((): Medium => {
  const speed = 'soundSpeed' in wave.value ? wave.value.soundSpeed : null
  return PRESETS.find(({ value }) => MEDIA[value].soundSpeed === speed)?.value ?? 'other'
})
const media = computed((): Option<Medium>[] =>
  medium.value === 'other' ? [...PRESETS, { value: 'other', label: 'Other' }] : PRESETS,
)

function chooseMedium(id: Medium): void {
  if (id !== 'other' && 'frequency' in wave.value) setWave({ ...wave.value, soundSpeed: MEDIA[id].soundSpeed })
}

function setWave(next: Wave): void {
  scenes.edit('change wave', (draft) => (draft.wave = next))
}

/** The wavelength stays as it is. */
function switchForm(): void {
  if ('frequency' in wave.value) {
    soundSpeed = wave.value.soundSpeed
    setWave({ wavenumber: wavenumberOf(wave.value) })
  } else setWave({ frequency: withoutNoise(soundSpeed / wavelengthOf(scenes.scene)), soundSpeed })
}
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
    <template v-if="'frequency' in wave">
      <FieldRow label="Frequency">
        <NumberField
          label="Frequency"
          quantity="frequency"
          :value="wave.frequency"
          :rule="POSITIVE"
          @commit="setWave({ ...wave, frequency: $event })"
        />
      </FieldRow>
      <FieldRow label="Medium">
        <SelectField class="medium" label="Medium" :value="medium" :options="media" @commit="chooseMedium" />
        <NumberField
          label="Speed of sound"
          quantity="speed"
          :value="wave.soundSpeed"
          :rule="POSITIVE"
          @commit="setWave({ ...wave, soundSpeed: $event })"
        />
      </FieldRow>
    </template>
    <FieldRow v-else label="k">
      <NumberField
        label="Wavenumber"
        quantity="wavenumber"
        :value="wave.wavenumber"
        :rule="POSITIVE"
        @commit="setWave({ wavenumber: $event })"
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
