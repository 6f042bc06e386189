<script setup lang="ts">
import type { Layout } from 'plotly.js-dist'
import type { Chart } from '@shared/figures/chart'
import { LEGEND_ABOVE } from '@renderer/plotting/plotly-plot'
import { usePlaybackStore } from '@renderer/features/pulse/playback-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'
import TimeCursor from './TimeCursor.vue'

/** Fixed, so that the cursor can be placed without asking Plotly, which would redraw the plot for every frame. */
const MARGIN = { l: 58, r: 14, t: 22, b: 36 }

const LAYOUT: Partial<Layout> = {
  margin: { ...MARGIN, autoexpand: false },
  legend: { ...LEGEND_ABOVE, itemclick: false, itemdoubleclick: false },
}

defineProps<{ chart: Chart; label: string }>()
const playback = usePlaybackStore()
const pulses = usePulseStore()

function seek({ currentTarget: plot, clientX, buttons }: PointerEvent): void {
  const { frames, result } = pulses
  if (buttons !== 1 || !(plot instanceof Element) || !frames || !result) return
  const { left, width } = plot.getBoundingClientRect()
  const share = (clientX - left - MARGIN.l) / (width - MARGIN.l - MARGIN.r)
  playback.seek(frames.positionAt(share * result.times[result.times.length - 1]))
}
</script>

<template>
  <PlotlyFigure :label="label" :chart="chart" :layout="LAYOUT" @pointerdown.capture="seek" @pointermove.capture="seek">
    <TimeCursor v-if="pulses.frames" :style="{ inset: `${MARGIN.t}px ${MARGIN.r}px ${MARGIN.b}px ${MARGIN.l}px` }" />
  </PlotlyFigure>
</template>
