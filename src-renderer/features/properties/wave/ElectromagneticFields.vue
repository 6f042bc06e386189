<script setup lang="ts">
import { LIGHT_SPEED } from '@shared/document/quantities'
import type { Wave } from '@shared/document/schema'
import { withoutNoise } from '@shared/units/rounding'
import { useSceneStore } from '@renderer/scene/scene-store'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import NumberField from '@renderer/ui/controls/NumberField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'

type Radio = Extract<Wave, { polarisation: unknown }>

const POLARISATIONS = optionsOf({ TM: { label: 'TM' }, TE: { label: 'TE' } })
const POSITIVE = { positive: true }

const { wave } = defineProps<{ wave: Radio }>()
const scenes = useSceneStore()

function change(fields: Partial<Radio>): void {
  scenes.edit('change wave', (draft) => (draft.wave = { ...wave, ...fields }))
}

function showBoth(both: boolean): void {
  scenes.editDocument('change polarisations', (draft) => {
    draft.farFieldPlot = { ...draft.farFieldPlot, onePolarisation: true }
    if (both) delete draft.farFieldPlot.onePolarisation
    if (Object.keys(draft.farFieldPlot).length === 0) delete draft.farFieldPlot
  })
}
</script>

<template>
  <FieldRow label="Frequency">
    <NumberField
      label="Frequency"
      quantity="frequency"
      :value="wave.frequency"
      :path="['frequency']"
      :rule="POSITIVE"
      @commit="change({ frequency: $event })"
    />
    <NumberField
      label="Wavelength"
      prefix="λ"
      quantity="length"
      :value="LIGHT_SPEED / wave.frequency"
      :rule="POSITIVE"
      @commit="change({ frequency: withoutNoise(LIGHT_SPEED / $event) })"
    />
  </FieldRow>
  <FieldRow label="Polarisation">
    <SegmentedField
      label="Polarisation"
      title="TM: the electric field lies along the cylinder, and the map shows Ez. TE: the magnetic field does, and it shows Hz"
      :value="wave.polarisation"
      :options="POLARISATIONS"
      @commit="change({ polarisation: $event })"
    />
    <CheckField :model-value="!scenes.document.farFieldPlot?.onePolarisation" @update:model-value="showBoth"
      >Plot both</CheckField
    >
  </FieldRow>
</template>
