<script setup lang="ts">
import { computed } from 'vue'
import { waveKindOf, wavelengthOf, type WaveKind } from '@shared/document/quantities'
import { formatLength } from '@shared/units/format'
import { useSceneStore } from '@renderer/scene/scene-store'
import { WAVE_KINDS } from '@renderer/scene/wave-kinds'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import { provideOwner } from '@renderer/ui/controls/formula-context'
import { optionsOf } from '@renderer/ui/controls/option'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import SoundFields from './wave/SoundFields.vue'
import WaterFields from './wave/WaterFields.vue'
import ElectromagneticFields from './wave/ElectromagneticFields.vue'
import { produce } from 'immer'
import { dropUnworkable } from '@renderer/scene/advanced'
import { withKindOfWave } from '@renderer/scene/wave-changes'
import { useNoticeStore } from '@renderer/ui/notices-store'

const KINDS = optionsOf(WAVE_KINDS)

const scenes = useSceneStore()
const wave = computed(() => scenes.scene.wave)

function chooseKind(kind: WaveKind): void {
  const { scene, changes } = withKindOfWave(scenes.scene, kind)
  scenes.put(
    'change wave',
    produce(scene, (draft) => dropUnworkable(draft)),
  )
  if (scenes.document.analyses?.length) changes.push('The saved analyses keep their frequencies.')
  if (changes.length > 0)
    useNoticeStore().show({ tone: 'caution', title: 'Not everything suits this wave', detail: changes.join(' ') })
}

provideOwner(() => ['wave'])
</script>

<template>
  <PanelSection title="Wave" help="wave" foldable :aside="`λ = ${formatLength(wavelengthOf(scenes.scene))}`">
    <FieldRow label="Kind">
      <SelectField label="Kind of wave" :value="waveKindOf(wave)" :options="KINDS" @commit="chooseKind" />
    </FieldRow>
    <WaterFields v-if="'period' in wave" :wave="wave" />
    <ElectromagneticFields v-else-if="'polarisation' in wave" :wave="wave" />
    <SoundFields v-else :wave="wave" />
  </PanelSection>
</template>
