<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { COMMANDS } from '../../commands'
import { farFieldPolar } from '../../figures/far-field-polar'
import { useScreenStyle } from '../../figures/screen-style'
import { farFieldPlotOf } from '../../figures/solution-plot'
import type { Solution } from '../../stores/solution'
import CommandButton from '../controls/CommandButton.vue'
import PanelSection from '../controls/PanelSection.vue'
import PlotlyFigure from './PlotlyFigure.vue'

const { solution } = defineProps<{ solution: Solution }>()
const style = useScreenStyle()
const figure = computed(() => farFieldPolar(farFieldPlotOf(solution), style.value))
</script>

<template>
  <PanelSection title="Scattering width" aside="dB re 1 m">
    <template #actions>
      <Download class="download" :size="13" />
      <CommandButton class="small" :command="COMMANDS['export-svg']">SVG</CommandButton>
      <CommandButton class="small" :command="COMMANDS['export-png']">PNG</CommandButton>
      <CommandButton class="small" :command="COMMANDS['export-csv']">CSV</CommandButton>
    </template>
    <PlotlyFigure class="polar" label="Polar plot of scattering width" :figure="figure" />
  </PanelSection>
</template>

<style scoped>
.download {
  margin-right: 2px;
  color: var(--text-faint);
}

.polar {
  margin: -4px -10px -8px;
  aspect-ratio: 1.1;
}
</style>
