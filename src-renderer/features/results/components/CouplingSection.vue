<script setup lang="ts">
import { computed } from 'vue'
import { couplingSummary, residualsAbsence } from '@shared/io/export/residuals'
import { residualsFigure } from '@shared/figures/convergence'
import type { Solution } from '@renderer/solver/solution/solution-store'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import ExportPlotButton from '@renderer/features/export/components/ExportPlotButton.vue'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'

const { solution } = defineProps<{ solution: Solution }>()
const story = computed(() => couplingSummary(solution))
const chart = computed(() => residualsFigure(solution).plot)
</script>

<template>
  <PanelSection v-if="solution.scene.solver?.coupling" title="Coupling" help="residuals">
    <template v-if="story" #actions><ExportPlotButton figure="residuals" /></template>
    <template v-if="story">
      <WarningLine v-if="story.diverged" :text="story.text" />
      <p v-else class="note">{{ story.text }}</p>
      <PlotlyFigure class="chart" label="Plot of the coupling's residuals" :chart="chart" />
    </template>
    <p v-else class="note">{{ residualsAbsence(solution) }}</p>
  </PanelSection>
</template>

<style scoped>
.chart {
  height: 180px;
}
</style>
