<script setup lang="ts">
import { computed } from 'vue'
import { waveKindOf, wavelengthOf, wavenumberOf, type WaveKind } from '@shared/document/quantities'
import { formatLength } from '@shared/units/format'
import { useSceneStore } from '@renderer/scene/scene-store'
import { WAVE_KINDS, waveOfKind } from '@renderer/scene/wave-kinds'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import { optionsOf } from '@renderer/ui/controls/option'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import SoundFields from './wave/SoundFields.vue'
import WaterFields from './wave/WaterFields.vue'

const KINDS = optionsOf(WAVE_KINDS)

const scenes = useSceneStore()
const wave = computed(() => scenes.scene.wave)

function chooseKind(kind: WaveKind): void {
  scenes.edit('change wave', (draft) => (draft.wave = waveOfKind(kind, wavenumberOf(wave.value))))
}

provideOwner(() => ['wave'])
</script>

<template>
  <PanelSection title="Wave" foldable :aside="`λ = ${formatLength(wavelengthOf(scenes.scene))}`">
    <FieldRow label="Kind">
      <SelectField label="Kind of wave" :value="waveKindOf(wave)" :options="KINDS" @commit="chooseKind" />
    </FieldRow>
    <WaterFields v-if="'period' in wave" :wave="wave" />
    <SoundFields v-else-if="!('polarisation' in wave)" :wave="wave" />
  </PanelSection>
</template>
