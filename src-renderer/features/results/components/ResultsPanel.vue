<script setup lang="ts">
import { computed } from 'vue'
import { couplingSummary } from '@shared/io/export/residuals'
import { usePinStore } from '@renderer/features/results/pins-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import AbsorbedTable from './AbsorbedTable.vue'
import AccuracyFigures from './AccuracyFigures.vue'
import AngularSection from './AngularSection.vue'
import CouplingSection from './CouplingSection.vue'
import CrossSections from './CrossSections.vue'
import FarFieldDialog from './FarFieldDialog.vue'
import FarFieldSection from './FarFieldSection.vue'
import GridPreviewSection from './GridPreviewSection.vue'
import GridTable from './GridTable.vue'
import MarchingSection from './MarchingSection.vue'
import PinSection from './PinSection.vue'
import ProbeTable from './ProbeTable.vue'
import SolveStatus from './SolveStatus.vue'

const solutions = useSolutionStore()
const pins = usePinStore()
const settings = useSettingsStore()
const latest = computed(() => solutions.draft ?? solutions.solution)
const diverged = computed(() => solutions.solution && couplingSummary(solutions.solution)?.diverged)
</script>

<template>
  <aside aria-label="Results" :aria-busy="solutions.busy" :data-solving="solutions.busy || undefined" tabindex="0">
    <SolveStatus class="status" />
    <GridPreviewSection />
    <!-- A diverged iteration voids everything else, so it comes first. -->
    <CouplingSection
      v-if="solutions.solution && diverged"
      :class="{ stale: solutions.stale }"
      :solution="solutions.solution"
    />
    <FarFieldSection v-if="latest || pins.pins.length > 0" />
    <PinSection />
    <div v-if="solutions.solution" data-results :class="{ stale: solutions.stale }">
      <CrossSections :solution="solutions.solution" />
      <ProbeTable :solution="solutions.solution" />
      <AbsorbedTable :solution="solutions.solution" />
      <AccuracyFigures :solution="solutions.solution" />
      <CouplingSection v-if="!diverged" :solution="solutions.solution" />
      <MarchingSection v-if="solutions.solution.result.marching" :marching="solutions.solution.result.marching" />
      <AngularSection :solution="solutions.solution" />
      <GridTable :solution="solutions.solution" />
    </div>
    <FarFieldDialog v-if="settings.farFieldEnlarged" @close="settings.farFieldEnlarged = false" />
  </aside>
</template>

<style scoped>
/* Stays in sight, so that numbers further down are never read without it. */
.status {
  position: sticky;
  top: 0;
  z-index: 1;
}

/* What is about to be replaced only fades. Without a GPU, a filter over the canvas makes a drag's frames 4 times as long. */
:global(body:has([data-solving]) .stale) {
  opacity: 0.25;
  filter: none;
}
</style>
