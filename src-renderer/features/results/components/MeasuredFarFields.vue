<script setup lang="ts">
import { FAR_FIELD_SCALES } from '@shared/figures/far-field/view'
import { computed } from 'vue'
import type { MeasuredCurve } from '@shared/analyses/saved'
import type { Dimension } from '@shared/io/import/measured/units'
import { measuresOf } from '@shared/results/measures'
import MeasuredCurves from '@renderer/features/analysis/components/MeasuredCurves.vue'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

const scenes = useSceneStore()
const { farField: view } = useSettingsStore()

const y = computed((): Dimension => {
  if (FAR_FIELD_SCALES[view.scale].isLevel) return 'level'
  const { sectionUnit, amplitudeUnit } = measuresOf(scenes.scene)
  return (view.scale === 'linear' ? sectionUnit : amplitudeUnit) === 'm' ? 'length' : 'ratio'
})

function change(label: string, measured: MeasuredCurve[]): void {
  scenes.editDocument(label, (draft) => {
    draft.farFieldPlot = { ...draft.farFieldPlot, measured }
    if (measured.length === 0) delete draft.farFieldPlot.measured
    if (Object.keys(draft.farFieldPlot).length === 0) delete draft.farFieldPlot
  })
}
</script>

<template>
  <MeasuredCurves
    :curves="scenes.document.farFieldPlot?.measured ?? []"
    :readings="[view.scale]"
    :dimensions="{ x: 'angle', y }"
    @change="change"
  />
</template>
