<script setup lang="ts">
import { isGuided, subjectOf } from '@shared/results/subject'
import { useSceneStore } from '@renderer/scene/scene-store'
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
import InsertionLossSection from './InsertionLossSection.vue'
import LoadsSection from './LoadsSection.vue'
import RadiationSection from './RadiationSection.vue'
import TransferSection from './TransferSection.vue'
import MarchingSection from './MarchingSection.vue'
import PinSection from './PinSection.vue'
import ProbeTable from './ProbeTable.vue'
import SolveStatus from './SolveStatus.vue'

const solutions = useSolutionStore()
const pins = usePinStore()
const settings = useSettingsStore()
const latest = computed(() => solutions.draft ?? solutions.solution)
const scenes = useSceneStore()
const solved = computed(() => solutions.solution)
const leadsWithPattern = computed(() => ['scatterer', 'radiator'].includes(subjectOf(scenes.scene)))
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
    <div v-if="solved && subjectOf(solved.scene) !== 'scatterer'" :class="{ stale: solutions.stale }">
      <TransferSection v-if="solved.result.transfer" :solution="solved" :transfer="solved.result.transfer" />
      <LoadsSection v-if="solved.result.loads" :solution="solved" :loads="solved.result.loads" />
      <ProbeTable v-if="solved.result.loads" :solution="solved" />
      <InsertionLossSection v-if="subjectOf(solved.scene) === 'barrier'" :solution="solved" />
    </div>
    <PinSection v-if="!leadsWithPattern" />
    <FarFieldSection v-if="(latest || pins.pins.length > 0) && !isGuided(scenes.scene)" />
    <RadiationSection
      v-if="solved?.result.radiation"
      :class="{ stale: solutions.stale }"
      :solution="solved"
      :axis="solved.result.radiation.axis"
    />
    <PinSection v-if="leadsWithPattern" />
    <div v-if="solutions.solution" data-results :class="{ stale: solutions.stale }">
      <CrossSections
        v-if="!['guide', 'radiator', 'barrier'].includes(subjectOf(solutions.solution.scene))"
        :solution="solutions.solution"
      />
      <ProbeTable v-if="!solutions.solution.result.loads" :solution="solutions.solution" />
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
