<script setup lang="ts">
import { otherPolarisation } from '@shared/document/variants'
import { computed, shallowRef, watch } from 'vue'
import LineSwatch from './LineSwatch.vue'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'
import { measuresOf } from '@shared/results/measures'
import type { FarField } from '@shared/results/result'
import { axisOfPlot, farFieldChart } from '@shared/figures/far-field/chart'
import { frameOf } from '@renderer/plotting/plotly-axes'
import { strokeOf } from '@shared/figures/far-field/curves'
import { DRAFT_LINE, sketchFarField } from '@renderer/features/results/far-field-sketch'
import { fitsAxis, tuned } from '@shared/figures/far-field/view'
import { useScreenStyle } from '@renderer/plotting/screen-style'
import { farFieldPlotOf } from '@shared/figures/far-field/comparison'
import { measuredPoints } from '@shared/figures/measured'
import { measuredSeries } from '@shared/figures/strokes'
import { usePinStore } from '@renderer/features/results/pins-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useVariantResultStore } from '@renderer/features/results/variant-results-store'
import { isGuided } from '@shared/results/subject'

const { large } = defineProps<{ large?: boolean }>()
const solutions = useSolutionStore()
const pins = usePinStore()
const variants = useVariantResultStore()
const view = useSettingsStore().farField
const screenStyle = useScreenStyle()
const fontSize = computed(() => (large ? 13 : screenStyle.value.fontSize))

const scenes = useSceneStore()
const measured = computed(() => measuredPoints(scenes.document.farFieldPlot?.measured, [view.scale]))
const plot = computed(() =>
  farFieldPlotOf(
    solutions.solution && !isGuided(solutions.solution.scene) ? solutions.solution : null,
    { pins: pins.pins, present: pins.solved, variants: variants.solved, measured: measured.value },
    measuresOf(scenes.scene),
  ),
)
/** The axis keeps its range during a drag, and grows only if a draft exceeds it. */
const outgrown = shallowRef<FarField[]>([])
const axis = computed(() => axisOfPlot(plot.value, view, outgrown.value))
const draft = computed(() => solutions.draft && tuned(solutions.draft.result.farField, scenes.scene))
watch(draft, (farField) => {
  if (farField && !fitsAxis(farField, axis.value)) outgrown.value = [farField]
  else if (!farField && outgrown.value.length > 0) outgrown.value = []
})

const chart = computed(() => farFieldChart(plot.value, view, axis.value))
const frame = computed(() => frameOf(chart.value, fontSize.value))
/** The margins are fixed, so that a draft can be sketched over the axes. */
const layout = computed(() => ({
  margin: { ...frame.value.margin, autoexpand: false },
  showlegend: false,
  dragmode: large && view.form === 'cartesian' ? ('zoom' as const) : (false as const),
}))
const label = computed(() => `${view.form === 'polar' ? 'Polar' : 'Cartesian'} plot of the far field`)
/** The table of pins and variants is their legend. The other polarisation is named here too, beside its twin. */
const legend = computed(() => {
  const other = otherPolarisation(scenes.document)?.name
  return plot.value.patterns.filter(({ role, name }) => (role === 'variant' ? name === other : role !== 'pin'))
})
const MARKS = { circle: '○', square: '□', triangle: '△', cross: '×' }
</script>

<template>
  <div class="far-field-plot" :class="{ outdated: solutions.wavesStale || solutions.draft }">
    <p v-if="view.form === 'polar'" class="quantity note">{{ axis.quantity }}<br />{{ axis.unit }}</p>
    <PlotlyFigure v-slot="{ size }" class="figure" :label="label" :chart="chart" :layout="layout" :font-size="fontSize">
      <svg v-if="draft" class="draft" data-draft>
        <path :d="sketchFarField(draft, view, axis, frame, size, plot.sector)" />
      </svg>
    </PlotlyFigure>
    <p class="legend note">
      <span v-if="solutions.draft" class="draft-key"> <LineSwatch :line="DRAFT_LINE" /> Draft </span>
      <template v-if="!solutions.wavesStale && !solutions.draft">
        <span v-for="pattern in legend" :key="pattern.role">
          <LineSwatch :line="strokeOf(pattern)" /> {{ pattern.name }}
        </span>
      </template>
      <span v-else-if="legend[0]?.role === 'result'">
        <LineSwatch :line="{ ...strokeOf(legend[0]), opacity: 0.3 }" /> Before the change
      </span>
      <span
        v-for="{ id, name, stroke, marker } in measured.map(measuredSeries)"
        :key="id"
        class="measured"
        :title="name"
      >
        <LineSwatch v-if="stroke" :line="stroke" />
        <span class="truncated">{{ marker && MARKS[marker.symbol] }} {{ name }}</span>
      </span>
    </p>
  </div>
</template>

<style scoped>
.far-field-plot {
  position: relative;
  display: grid;
  grid-template-rows: minmax(0, 1fr) 16px;
}

.quantity {
  position: absolute;
  top: 1px;
  right: 10px;
  z-index: 1;
  text-align: right;
  font-size: 10px;
  line-height: 1.25;
  pointer-events: none;
}

.outdated :deep(:is([class*='traceresult'], .traceincidence)) {
  opacity: 0.3 !important;
}

.outdated :deep([class*='tracereference']) {
  display: none;
}

.draft {
  position: absolute;
  width: 100%;
  height: 100%;
  fill: none;
  stroke: var(--caution);
  stroke-linejoin: round;
  stroke-width: 1.75;
  pointer-events: none;
  /* A layer of its own, so that the axes under it are not painted again. */
  will-change: transform;
}

.legend,
.legend span {
  display: flex;
  gap: 5px;
  align-items: center;
  justify-content: center;
}

.legend {
  gap: 14px;
}

.measured {
  min-width: 0;
}

.legend .truncated {
  display: block;
}

.draft-key {
  color: var(--caution);
  font-weight: 620;
}
</style>
