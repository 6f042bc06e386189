<script setup lang="ts">
import { computed, ref } from 'vue'
import { pointCount } from '../../../src-shared/sweep/sweep'
import { COMMANDS } from '../../commands'
import { useNoticeStore } from '../../stores/notices'
import { useSweepStore } from '../../stores/sweep'
import { useSweepSetupStore } from '../../stores/sweep-setup'
import { pointsText } from '../../sweep/run'
import AnalysisLayout from '../analysis/AnalysisLayout.vue'
import CommandButton from '../controls/CommandButton.vue'
import SweepPlot from './SweepPlot.vue'
import SweepSetup from './SweepSetup.vue'
import SweepTable from './SweepTable.vue'
import SweepTools from './SweepTools.vue'

const [sweeps, setup] = [useSweepStore(), useSweepSetupStore()]
const tabled = ref(false)
const refusal = computed(() => ('refusal' in setup.plan ? setup.plan.refusal : null))

function visit(index: number): void {
  void useNoticeStore().attempt('Could not put the point into the scene', () => sweeps.visit(index))
}
</script>

<template>
  <AnalysisLayout>
    <template #setup><SweepSetup /></template>
    <template #start>
      <CommandButton v-if="sweeps.running" class="outlined" :command="COMMANDS['cancel-sweep']">Cancel</CommandButton>
      <CommandButton v-else class="primary" :command="COMMANDS['run-sweep']">Run</CommandButton>
      <p v-if="'sweep' in setup.plan" class="note spacer">{{ pointsText(pointCount(setup.plan.sweep)) }}</p>
      <p v-else class="note error spacer" role="alert">{{ refusal }}</p>
      <button
        type="button"
        class="button small labelled"
        title="Offer ranges that suit the scene as it is"
        @click="setup.resetRanges"
      >
        Reset
      </button>
    </template>
    <template #tools><SweepTools v-model:tabled="tabled" /></template>
    <p v-if="sweeps.failure && !sweeps.run?.points.length" class="empty note error">{{ sweeps.failure }}</p>
    <p v-else-if="!sweeps.view" class="empty note">
      Choose what to sweep, and press Run. Points are plotted as they arrive, and you can go on editing.
    </p>
    <p v-else-if="sweeps.view.run.points.length === 0" class="empty note">No point is finished yet.</p>
    <SweepTable
      v-else-if="tabled"
      :class="{ outdated: sweeps.stale }"
      :view="sweeps.view"
      :present="sweeps.present"
      @visit="visit"
    />
    <SweepPlot
      v-else
      :class="{ outdated: sweeps.stale }"
      :view="sweeps.view"
      :present="sweeps.present"
      @visit="visit"
    />
  </AnalysisLayout>
</template>

<style scoped>
.empty {
  place-self: center;
  max-width: 300px;
  font-size: 12px;
  text-align: center;
}

.outdated {
  opacity: 0.45;
}
</style>
