<script setup lang="ts">
import { computed } from 'vue'
import { GENERATOR_NAMES, METHOD_LABELS } from '@shared/text/method-names'
import { boundaryName, type GridReport } from '@shared/results/result'
import { obstacleName } from '@shared/text/scene-names'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore, type Solution } from '@renderer/solver/solution/solution-store'
import { formatCount, formatFixed, formatLength, formatNumber, formatSize } from '@shared/units/format'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import { distinctGrids } from '@shared/results/grids'
import { capitalised } from '@shared/text/wording'
import { boundsOf } from '@shared/geometry/bounds'
import { fromPair } from '@shared/geometry/vec'
import { heightOf, widthOf } from '@renderer/scene/extents'

const { solution } = defineProps<{ solution: Solution }>()
const scenes = useSceneStore()
const solutions = useSolutionStore()
/** Renaming needs no new solve, so the names of a current result come from the scene as it is now. */
const obstacles = computed(() => (solutions.stale ? solution.scene : scenes.scene).obstacles)

const scheme = computed(() => {
  const { central, degree } = solution.result.grids[0]
  return central && `${GENERATOR_NAMES[central.grid].label}, order ${degree}`
})

const boundaries = computed(() => {
  const names = new Set(solution.result.grids.map(({ boundary }) => boundaryName(boundary)))
  return names.size > 2 ? `${[...names][0]}, and others` : [...names].join('; ')
})

function describe({ patches, degree, central, radius, box, boundary }: GridReport): string {
  const grid = central
    ? `${GENERATOR_NAMES[central.grid].label} grid of ${central.rays} rays by ${central.rings} rings, order ${degree}`
    : `${formatCount(patches)} patches of degree ${degree}`
  const bounds = box && boundsOf(box.map(fromPair))
  const where = bounds
    ? `on a box of ${formatSize(widthOf(bounds), heightOf(bounds))}`
    : `at radius ${formatLength(radius)}`
  return `${grid}; boundary ${where}: ${boundaryName(boundary)}`
}
</script>

<template>
  <PanelSection v-if="solution.result.grids.length > 0" title="Grid quality" help="numbers" :aside="scheme">
    <PagedList v-slot="{ shown }" :entries="distinctGrids(solution.result)" :page="20">
      <table class="readings">
        <thead>
          <tr>
            <th>Obstacle</th>
            <th>Nodes</th>
            <th title="Points per wavelength, along the longest edge of a patch or a cell">Points/λ</th>
            <th title="Least Jacobian: 1 on a parallelogram, 0 where a cell folds">Jacobian</th>
            <th title="Greatest departure of the grid lines from a right angle">Skew</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ grid, obstacle: i, shared } in shown" :key="i" :title="describe(grid)">
            <th scope="row" class="name truncated">
              {{ shared ? capitalised(shared) : obstacleName(obstacles[i], i) }}
            </th>
            <td>{{ formatCount(grid.nodes) }}</td>
            <td>{{ formatNumber(grid.pointsPerWavelength, 3) }}</td>
            <td>{{ formatFixed(grid.leastJacobian, 2) }}</td>
            <td>{{ formatFixed(grid.skew, 0) }}°</td>
          </tr>
        </tbody>
      </table>
    </PagedList>
    <p class="note">Boundary: {{ boundaries }}</p>
  </PanelSection>
  <PanelSection v-else title="Grid quality" help="numbers">
    <p class="note">{{ METHOD_LABELS[solution.result.method] }}: this method has no grids.</p>
  </PanelSection>
</template>

<style scoped>
.name {
  width: 32%;
  max-width: 0;
}
</style>
