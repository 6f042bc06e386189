<script setup lang="ts">
import type { PlotDatum, PlotlyHTMLElement } from 'plotly.js-dist'
import { onBeforeUnmount, shallowRef, useTemplateRef, watchPostEffect } from 'vue'
import type { Figure } from '../../figures/figure'
import { loadPlotly, type Plotly } from '../../figures/plotly'
import { useNoticeStore } from '../../stores/notices'
import { onResize } from '../on-resize'

const { figure } = defineProps<{ figure: Figure; label: string }>()
const emit = defineEmits<{ pick: [point: PlotDatum] }>()
const frame = useTemplateRef('frame')
const plot = useTemplateRef('plot')
const plotly = shallowRef<Plotly | null>(null)
const size = shallowRef<{ width: number; height: number } | null>(null)

onResize(frame, (width, height) => (size.value = { width, height }))

// Reading Plotly holds up the page for a moment, so the numbers and the canvas are painted first.
setTimeout(() => {
  void useNoticeStore().attempt('Could not load the plots', async () => (plotly.value = await loadPlotly()))
}, 50)

function listen(drawn: PlotlyHTMLElement): void {
  drawn.removeAllListeners?.('plotly_click')
  drawn.on?.('plotly_click', ({ points }) => emit('pick', points[0]))
}

watchPostEffect(() => {
  if (!plotly.value || !plot.value || !size.value) return
  void plotly.value
    .react(
      plot.value,
      figure.data,
      { ...figure.layout, ...size.value },
      { displayModeBar: false, showTips: false, doubleClick: 'reset' },
    )
    .then(listen)
})

onBeforeUnmount(() => {
  if (plot.value) plotly.value?.purge(plot.value)
})
</script>

<template>
  <div ref="frame" class="frame" role="img" :aria-label="label">
    <div ref="plot" class="plot" />
    <slot v-if="size" :size="size" />
  </div>
</template>

<style scoped>
.frame {
  position: relative;
}

.plot {
  position: absolute;
  inset: 0;
}
</style>
