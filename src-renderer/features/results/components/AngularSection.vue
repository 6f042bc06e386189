<script setup lang="ts">
import { computed } from 'vue'
import { angularChart, functionName } from '@shared/figures/angular-function'
import { obstacleName } from '@shared/text/scene-names'
import { useAngularStore } from '@renderer/features/results/angular-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore, type Solution } from '@renderer/solver/solution/solution-store'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import ExportPlotButton from '@renderer/features/export/components/ExportPlotButton.vue'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'

const { solution } = defineProps<{ solution: Solution }>()
const angular = useAngularStore()
const scenes = useSceneStore()
const solutions = useSolutionStore()
const obstacles = computed(() =>
  (solutions.stale ? solution.scene : scenes.scene).obstacles.map((obstacle, i) => ({
    value: String(i),
    label: obstacleName(obstacle, i),
  })),
)
const names = computed(() => angular.functions.map(functionName).map((name) => ({ value: name, label: name })))
</script>

<template>
  <PanelSection v-if="angular.shown" title="Karp’s angular functions" help="residuals">
    <template #actions><ExportPlotButton figure="angular-function" /></template>
    <div class="choices">
      <SelectField
        label="Angular function"
        :value="functionName(angular.shown)"
        :options="names"
        @commit="angular.name = $event"
      />
      <SelectField
        v-if="obstacles.length > 1"
        label="Around obstacle"
        :value="String(angular.obstacle)"
        :options="obstacles"
        @commit="angular.wanted = Number($event)"
      />
    </div>
    <PlotlyFigure class="chart" label="Plot of an angular function" :chart="angularChart(angular.shown)" />
  </PanelSection>
</template>

<style scoped>
.choices {
  display: flex;
  gap: 4px;
}

.chart {
  height: 210px;
}
</style>
