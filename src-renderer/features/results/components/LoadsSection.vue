<script setup lang="ts">
import { computed } from 'vue'
import type { WaveLoad } from '@shared/results/quantities'
import { loadReadouts, LOADS_NOTE, performanceOf, readoutText } from '@shared/results/readouts'
import { obstacleName } from '@shared/text/scene-names'
import { runUpPlace } from '@shared/results/performance-tables'
import type { Solution } from '@renderer/solver/solution/solution-store'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'

const { solution, loads } = defineProps<{ solution: Solution; loads: WaveLoad[] }>()

const rows = computed(() => {
  const performance = performanceOf(solution.result)
  return loads.map(({ place }, i) => {
    const name = obstacleName(solution.scene.obstacles[i], i)
    const where = `The run-up is greatest at ${runUpPlace(solution.scene, place)}`
    return { name, where, cells: loadReadouts(i, name).map((readout) => readoutText(readout, performance)) }
  })
})
</script>

<template>
  <PanelSection help="loads" title="Run-up and force">
    <PagedList v-slot="{ shown }" :entries="rows">
      <table class="readings">
        <thead>
          <tr>
            <th>Body</th>
            <th>Run-up</th>
            <th>Force</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ name, where, cells }, i) in shown" :key="i" :title="where">
            <th scope="row" class="name truncated">{{ name }}</th>
            <td v-for="(cell, column) in cells" :key="column">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
    </PagedList>
    <p class="note">{{ LOADS_NOTE }}</p>
  </PanelSection>
</template>

<style scoped>
.name {
  max-width: 120px;
}
</style>
