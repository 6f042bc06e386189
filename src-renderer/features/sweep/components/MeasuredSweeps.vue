<script setup lang="ts">
import { computed } from 'vue'
import type { MeasuredCurve } from '@shared/analyses/saved'
import type { SweepView } from '@shared/analyses/sweep/view'
import type { PlotDimensions } from '@shared/io/import/measured/read-curves'
import MeasuredCurves from '@renderer/features/analysis/components/MeasuredCurves.vue'
import { useSweepSetupStore } from '@renderer/features/sweep/sweep-setup-store'

const { view } = defineProps<{ view: SweepView }>()
const { saved } = useSweepSetupStore()

const dimensions = computed((): PlotDimensions => {
  const { quantity } = view.run.variables[0]
  return {
    x: (['frequency', 'angle', 'wavenumber', 'length'] as const).find((known) => known === quantity) ?? 'ratio',
    y: view.isLevel ? 'level' : view.reading.power === 1 ? 'length' : 'ratio',
  }
})

function change(label: string, curves: MeasuredCurve[]): void {
  saved.update(label, (draft) => (curves.length > 0 ? (draft.measured = curves) : delete draft.measured))
}
</script>

<template>
  <MeasuredCurves
    :curves="saved.selected.measured ?? []"
    :readings="[view.reading.id]"
    :dimensions="dimensions"
    @change="change"
  />
</template>
