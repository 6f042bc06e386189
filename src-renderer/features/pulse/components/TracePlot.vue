<script setup lang="ts">
import { computed } from 'vue'
import type { Figure } from '@renderer/plotting/plotly-plot'
import { usePlaybackStore } from '@renderer/features/pulse/playback-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'
import TimeCursor from './TimeCursor.vue'

/** Fixed, so that the cursor can be placed without asking Plotly, which would redraw the plot for every frame. */
const MARGIN = { l: 58, r: 14, t: 22, b: 36 }

const { figure } = defineProps<{ figure: Figure; label: string }>()
const playback = usePlaybackStore()
const pulses = usePulseStore()
const fixed = computed((): Figure => {
  const { xaxis, yaxis } = figure.layout
  const axes = { xaxis: { ...xaxis, automargin: false }, yaxis: { ...yaxis, automargin: false } }
  const legend = { ...figure.layout.legend, itemclick: false, itemdoubleclick: false } as const
  return { ...figure, layout: { ...figure.layout, ...axes, legend, margin: { ...MARGIN, autoexpand: false } } }
})

function seek({ currentTarget: plot, clientX, buttons }: PointerEvent): void {
  const { reel, result } = pulses
  if (buttons !== 1 || !(plot instanceof Element) || !reel || !result) return
  const { left, width } = plot.getBoundingClientRect()
  const share = (clientX - left - MARGIN.l) / (width - MARGIN.l - MARGIN.r)
  playback.seek(reel.positionAt(share * result.times[result.times.length - 1]))
}
</script>

<template>
  <PlotlyFigure :label="label" :figure="fixed" @pointerdown.capture="seek" @pointermove.capture="seek">
    <TimeCursor :style="{ inset: `${MARGIN.t}px ${MARGIN.r}px ${MARGIN.b}px ${MARGIN.l}px` }" />
  </PlotlyFigure>
</template>
