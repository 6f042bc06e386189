<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import type { GridPreview } from '@shared/solver-api'
import { gridConvergenceFigure } from '@shared/figures/convergence'
import { obstacleName } from '@shared/text/scene-names'
import { useGridPreviewStore } from '@renderer/features/results/grid-preview-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { formatCount, formatFixed, formatNumber } from '@shared/units/format'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import ExportPlotButton from '@renderer/features/export/components/ExportPlotButton.vue'
import GenerateGridButton from './GenerateGridButton.vue'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'

const MOST_WARNINGS = 5
const preview = useGridPreviewStore()
const scenes = useSceneStore()
const nameOf = (i: number): string => obstacleName(scenes.scene.obstacles[i], i)
const figure = computed(() => gridConvergenceFigure(preview.previews ?? [], scenes.scene))

const warnings = computed(() =>
  (preview.previews ?? []).flatMap(({ foldedCells: { length }, converged }, i) => [
    ...(length > 0
      ? [
          `The grid of ${nameOf(i)} folds in ${length === 1 ? 'one cell' : `${formatCount(length)} cells`}, marked in red, and cannot be solved on`,
        ]
      : []),
    ...(converged ? [] : [`The generator did not settle for ${nameOf(i)}`]),
  ]),
)

function sizeOf({ view: { block, skew } }: GridPreview): string {
  return block ? `${block.rays} × ${block.rings}` : formatCount(skew.length)
}
</script>

<template>
  <PanelSection v-if="preview.previews || preview.busy || preview.failure" title="Generated grid" help="generatedGrid">
    <template #actions>
      <ExportPlotButton v-if="figure" figure="grid-convergence" />
      <button
        type="button"
        class="button small"
        title="Close"
        aria-label="Close the generated grid"
        @click="preview.close"
      >
        <X :size="16" />
      </button>
    </template>
    <p v-if="preview.busy" class="note" role="status">Generating…</p>
    <p v-else-if="preview.failure" class="note error" role="alert">{{ preview.failure }}</p>
    <template v-else-if="preview.previews">
      <WarningLine v-for="warning in warnings.slice(0, MOST_WARNINGS)" :key="warning" :text="warning" />
      <PagedList v-slot="{ shown }" :entries="preview.previews" :page="20">
        <table class="readings">
          <thead>
            <tr>
              <th>Obstacle</th>
              <th>{{ shown[0]?.view.block ? 'Rays × rings' : 'Patches' }}</th>
              <th title="Points per wavelength, where they are fewest">Points/λ</th>
              <th title="Least Jacobian: 1 on a parallelogram, 0 or less where a cell folds">Jacobian</th>
              <th title="Greatest departure of the grid lines from a right angle">Skew</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(grid, i) in shown" :key="i">
              <th scope="row" class="name truncated">{{ nameOf(i) }}</th>
              <td>{{ sizeOf(grid) }}</td>
              <td>{{ formatNumber(grid.quality.pointsPerWavelength, 3) }}</td>
              <td>{{ formatFixed(grid.quality.leastJacobian, 2) }}</td>
              <td>{{ formatFixed(grid.quality.skew, 0) }}°</td>
            </tr>
          </tbody>
        </table>
      </PagedList>
      <PlotlyFigure v-if="figure" class="chart" label="Plot of the generator's convergence" :chart="figure.plot" />
      <p v-if="warnings.length === 0" class="note">
        No cell is folded. Unless its counts are set, a solve may refine this grid.
      </p>
    </template>
  </PanelSection>
  <div v-else-if="preview.isRefusedForFold" class="offer">
    <GenerateGridButton>Show the folded grid</GenerateGridButton>
  </div>
</template>

<style scoped>
.name {
  width: 24%;
  max-width: 0;
}

.chart {
  height: 190px;
}

.offer {
  padding: 0 12px 10px 39px;
  background: var(--danger-soft);
}
</style>
