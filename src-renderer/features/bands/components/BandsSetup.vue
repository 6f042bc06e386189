<script setup lang="ts">
import { whyNot } from '@shared/model/capabilities'
import { subjectOf, transmits } from '@shared/results/subject'
import { computed } from 'vue'
import { DEFAULT_BAND_TOLERANCE } from '@shared/analyses/bands/bands'
import { referenceBox, UPWARD } from '@shared/analyses/bands/diffuser'
import { BAND_LIMITS } from '@shared/analyses/bands/schema'
import { useBandsStore } from '@renderer/features/bands/bands-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const WIDTHS = optionsOf({ 'third-octave': { label: 'Thirds' }, octave: { label: 'Octaves' } })
const SPECTRA = optionsOf({
  none: { label: 'None' },
  road: { label: 'Road traffic' },
  rail: { label: 'Railway' },
  'a-weighted': { label: 'Pink, A-weighted' },
})
const FIRST_TONES = 5

const bands = useBandsStore()
const scenes = useSceneStore()
const study = computed(() => bands.saved.selected)
const mayBeDiffuser = computed(() => subjectOf(scenes.scene) !== 'barrier' && !whyNot('diffusion', scenes.scene))
const ruleOf = (field: keyof typeof BAND_LIMITS): { least: number; most: number } => ({
  least: BAND_LIMITS[field][0],
  most: BAND_LIMITS[field][1],
})

const tolerance = computed(() => study.value.tolerance ?? DEFAULT_BAND_TOLERANCE)
const tones = computed(() => [
  ...[...new Set([0.01, DEFAULT_BAND_TOLERANCE, 0.1, 0.5, tolerance.value])]
    .sort((a, b) => a - b)
    .map((decibels) => ({ value: String(decibels), label: `Until within ${decibels} dB` })),
  { value: 'fixed', label: 'A fixed number' },
])

function chooseTones(choice: string): void {
  const chosen = Number(choice) === DEFAULT_BAND_TOLERANCE ? undefined : Number(choice)
  bands.change(choice === 'fixed' ? { tones: FIRST_TONES } : { tones: undefined, tolerance: chosen })
}

function fixFacing(isFixed: boolean): void {
  const found = bands.refusal ? UPWARD : referenceBox(scenes.scene).facing
  bands.change({ facing: isFixed ? found : undefined })
}
</script>

<template>
  <FieldRow label="Bands">
    <SegmentedField
      label="Width of the bands"
      :value="study.width ?? 'third-octave'"
      :options="WIDTHS"
      @commit="bands.change({ width: $event })"
    />
  </FieldRow>
  <FieldRow label="From">
    <NumberField
      label="First band"
      quantity="frequency"
      :rule="ruleOf('from')"
      :value="study.from"
      @commit="bands.change({ from: $event })"
    />
  </FieldRow>
  <FieldRow label="To">
    <NumberField
      label="Last band"
      quantity="frequency"
      :rule="ruleOf('to')"
      :value="study.to"
      @commit="bands.change({ to: $event })"
    />
  </FieldRow>
  <FieldRow label="Tones">
    <SelectField
      label="Tones"
      :value="study.tones ? 'fixed' : String(tolerance)"
      :options="tones"
      @commit="chooseTones"
    />
  </FieldRow>
  <FieldRow v-if="study.tones" label="Number">
    <NumberField
      label="Tones in each band"
      quantity="ratio"
      :rule="{ ...ruleOf('tones'), whole: true, step: 1 }"
      :value="study.tones"
      @commit="bands.change({ tones: $event })"
    />
  </FieldRow>
  <FieldRow v-if="scenes.scene.probes?.length || transmits(scenes.scene) || study.spectrum" label="Spectrum">
    <SelectField
      label="Spectrum"
      :value="study.spectrum ?? 'none'"
      :options="SPECTRA"
      @commit="bands.change({ spectrum: $event === 'none' ? undefined : $event })"
    />
  </FieldRow>
  <FieldRow v-if="study.diffusion || mayBeDiffuser" label="Diffuser">
    <CheckField
      :model-value="study.diffusion ?? false"
      @update:model-value="bands.change({ diffusion: $event || undefined, facing: undefined })"
    >
      Compare with a box
    </CheckField>
  </FieldRow>
  <FieldRow v-if="study.diffusion" label="">
    <CheckField :model-value="study.facing !== undefined" @update:model-value="fixFacing"
      >Say which way it faces</CheckField
    >
  </FieldRow>
  <FieldRow v-if="study.facing !== undefined" label="Facing">
    <NumberField
      label="Facing"
      quantity="angle"
      :rule="ruleOf('facing')"
      :value="study.facing"
      @commit="bands.change({ facing: $event })"
    />
  </FieldRow>
</template>
