<script setup lang="ts">
import type { Config, Layout, PlotDatum } from 'plotly.js-dist'
import { computed, onBeforeUnmount, ref, shallowRef, useTemplateRef, watchPostEffect } from 'vue'
import type { Chart } from '@shared/figures/chart'
import { plotlyPlot, viewKey } from './plotly-plot'
import type { PlotSize } from './plotly-axes'
import { useScreenStyle } from './screen-style'
import { AS_TYPED, loadPlotly, type Plotly } from './plotly'
import { messageOf, useNoticeStore } from '@renderer/ui/notices-store'
import { DOUBLE_CLICK_MS, isRepeatedClick } from '@renderer/ui/controls/double-click'
import { onResize } from '@renderer/ui/on-resize'
import { plotAreaOf, type PlotArea } from './plot-area'

// Plotly's own double click goes back to the ranges of the first figure that it drew here, not of this one.
const CONFIG: Partial<Config> = {
  ...AS_TYPED,
  displayModeBar: false,
  showTips: false,
  doubleClick: false,
  doubleClickDelay: DOUBLE_CLICK_MS,
}

const {
  chart,
  layout: overrides,
  fontSize,
} = defineProps<{
  chart: Chart
  label: string
  /** What this place needs besides, such as fixed margins or a way to zoom. */
  layout?: Partial<Layout>
  fontSize?: number
}>()
const style = useScreenStyle()
const size = shallowRef<PlotSize | null>(null)
const figure = computed(() =>
  plotlyPlot(chart, { ...style.value, fontSize: fontSize ?? style.value.fontSize }, size.value ?? undefined),
)
const emit = defineEmits<{ pick: [point: PlotDatum]; drawn: [area: PlotArea | null] }>()
const frame = useTemplateRef('frame')
const plot = useTemplateRef('plot')
const plotly = shallowRef<Plotly | null>(null)

onResize(frame, (width, height) => (size.value = { width, height }))

// Reading Plotly holds up the page for a moment, so the numbers and the canvas are painted first.
setTimeout(() => {
  void useNoticeStore().attempt('Could not load the plots', async () => (plotly.value = await loadPlotly()))
}, 50)

const resets = ref(0)
let isListening = false

let pickTimer: ReturnType<typeof setTimeout> | undefined
/** When the button went down; null during the second click of a double click. */
let pressedAt: number | null = 0

function onPress(event: MouseEvent): void {
  clearTimeout(pickTimer)
  pressedAt = isRepeatedClick(event) ? null : performance.now()
}

/** Plotly reports both clicks of a double click, so a point is picked only once no second click can follow. */
function pickUnlessDoubled(point: PlotDatum): void {
  clearTimeout(pickTimer)
  if (pressedAt === null) return
  pickTimer = setTimeout(() => emit('pick', point), pressedAt + DOUBLE_CLICK_MS - performance.now())
}

async function draw(library: Plotly, element: HTMLElement): Promise<void> {
  // Copies, since Plotly writes zooms and hidden traces into what it is given.
  const data = figure.value.data.map((trace) => ({ ...trace }))
  const layout = {
    ...structuredClone({ ...figure.value.layout, ...overrides }),
    ...size.value,
    uirevision: `${resets.value} ${viewKey(figure.value)}`,
  }
  const drawn = await library.react(element, data, layout, CONFIG)
  const report = (): void => emit('drawn', plotAreaOf(element, drawn.layout.xaxis))
  report()
  if (isListening) return
  isListening = true
  drawn.on('plotly_afterplot', report)
  drawn.on('plotly_relayout', report)
  drawn.on('plotly_click', ({ points }) => pickUnlessDoubled(points[0]))
  drawn.on('plotly_doubleclick', () => resets.value++)
}

watchPostEffect(() => {
  const library = plotly.value
  const element = plot.value
  if (!library || !element || !size.value) return
  draw(library, element).catch((error: unknown) => {
    // A plot that was purged while it was being drawn rejects too.
    if (!element.isConnected) return
    // Clear the plot, so that the previous figure is not mistaken for this one.
    library.purge(element)
    isListening = false
    useNoticeStore().show({ tone: 'error', title: 'Could not draw a plot', detail: messageOf(error) })
  })
})

onBeforeUnmount(() => {
  clearTimeout(pickTimer)
  if (plot.value) plotly.value?.purge(plot.value)
})
</script>

<template>
  <div ref="frame" class="frame" role="img" :aria-label="label">
    <div ref="plot" class="plot" @mousedown.capture="onPress" />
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
