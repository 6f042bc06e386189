<script setup lang="ts">
import { useSolutionStore } from '../../stores/solution'
import AccuracyFigures from './AccuracyFigures.vue'
import CrossSections from './CrossSections.vue'
import FarFieldSection from './FarFieldSection.vue'
import GridTable from './GridTable.vue'
import ProbeTable from './ProbeTable.vue'
import SolveStatus from './SolveStatus.vue'

const solutions = useSolutionStore()
</script>

<template>
  <aside aria-label="Results" :aria-busy="solutions.busy" tabindex="0">
    <SolveStatus class="status" />
    <div v-if="solutions.solution" data-results :class="{ stale: solutions.stale }">
      <AccuracyFigures :solution="solutions.solution" />
      <FarFieldSection :solution="solutions.solution" />
      <CrossSections :solution="solutions.solution" />
      <ProbeTable :solution="solutions.solution" />
      <GridTable :solution="solutions.solution" />
    </div>
  </aside>
</template>

<style scoped>
/* Stays in sight, so that numbers further down are never read without it. */
.status {
  position: sticky;
  top: 0;
  z-index: 1;
}
</style>
