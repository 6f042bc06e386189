<script setup lang="ts">
import type { PlotDatum } from 'plotly.js-dist'
import { computed, shallowRef } from 'vue'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'
import type { PlotArea } from '@renderer/plotting/plot-area'
import SpectrumCursor from './SpectrumCursor.vue'
import SweepRemarks from './SweepRemarks.vue'
import { sweepChart } from '@shared/figures/sweep/figure'
import { indexOfCell } from '@shared/figures/sweep/map'
import { remarkOn } from '@shared/analyses/sweep/run'
import { nameOf } from '@shared/analyses/sweep/variable'
import type { SweepView } from '@shared/analyses/sweep/view'
import { useSweepStore } from '@renderer/features/sweep/sweep-store'
import type { SweepOverlays } from '@shared/figures/sweep/curve'

const { view, present, overlays } = defineProps<{
  view: SweepView
  overlays: SweepOverlays
  present: number | undefined
}>()
const emit = defineEmits<{ visit: [index: number] }>()

const sweeps = useSweepStore()
const chart = computed(() => sweepChart(view, { ...overlays, present, measured: sweeps.measured }))
const area = shallowRef<PlotArea | null>(null)
const isAlongX = computed(() => chart.value.kind !== 'polar' && chart.value.x.title === view.scales[0].title)
const hasLegend = computed(
  () =>
    overlays.compared !== undefined ||
    overlays.resonances !== undefined ||
    view.reading.curves !== undefined ||
    sweeps.measured.length > 0,
)
// Without a way to drag, a polar plot reports no clicks.
const layout = computed(() => ({ showlegend: hasLegend.value, dragmode: 'zoom' as const }))
const remarked = computed(() => view.run.points.filter((point) => remarkOn(point) !== ''))

function pick({ pointIndex, customdata }: PlotDatum): void {
  // A map's cell has its row and column for an index.
  const cell: unknown = pointIndex
  if (Array.isArray(cell)) emit('visit', indexOfCell(view.run, cell[0], cell[1]))
  else if (typeof customdata === 'number') emit('visit', customdata)
}
</script>

<template>
  <div class="sweep-plot">
    <p v-if="view.polar" class="key note">
      {{ view.reading.label }}<br />{{ view.unit }}<br /><br />Angle:<br />{{ nameOf(view.run.variables[0]) }}
    </p>
    <PlotlyFigure label="Plot of the sweep" :chart="chart" :layout="layout" @pick="pick" @drawn="area = $event" />
    <SpectrumCursor v-if="area && isAlongX" :area="area" :scale="view.scales[0]" />
    <SweepRemarks v-if="remarked.length > 0" :view="view" :points="remarked" @visit="emit('visit', $event)" />
  </div>
</template>

<style scoped>
.sweep-plot {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

.key {
  position: absolute;
  top: 6px;
  left: 12px;
  z-index: 1;
  max-width: 100px;
  line-height: 1.25;
  pointer-events: none;
}
</style>
