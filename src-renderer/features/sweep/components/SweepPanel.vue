<script setup lang="ts">
import { frdAbsence } from '@shared/io/export/frd'
import ComparisonNotes from '@renderer/features/results/components/ComparisonNotes.vue'
import { computed, ref } from 'vue'
import { pointsText } from '@shared/analyses/sweep/run'
import { pointCount } from '@shared/analyses/sweep/sweep'
import AnalysisLayout from '@renderer/features/analysis/components/AnalysisLayout.vue'
import RunButton from '@renderer/features/analysis/components/RunButton.vue'
import SaveButton from '@renderer/features/export/components/SaveButton.vue'
import { useExportStore } from '@renderer/features/export/export-store'
import { SWEEP_COMMANDS } from '@renderer/features/sweep/commands'
import { sweepFile, type SweepFileName } from '@renderer/features/sweep/files'
import { useSweepSetupStore } from '@renderer/features/sweep/sweep-setup-store'
import { useSweepStore } from '@renderer/features/sweep/sweep-store'
import { isEnabled, runCommand } from '@renderer/ui/commands/run'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import { useNoticeStore } from '@renderer/ui/notices-store'
import SweepPlot from './SweepPlot.vue'
import SweepSetup from './SweepSetup.vue'
import SweepTable from './SweepTable.vue'
import SweepTools from './SweepTools.vue'

const sweeps = useSweepStore()
const setup = useSweepSetupStore()
const exports = useExportStore()
const tabled = ref(false)
const refusal = computed(() => ('refusal' in setup.plan ? setup.plan.refusal : null))
const action = computed(() => SWEEP_COMMANDS[sweeps.running ? 'cancel-sweep' : 'run-sweep'])
const files = computed((): Record<string, SweepFileName> => ({
  CSV: sweeps.view?.run.sweep.angles ? 'sweep-map.csv' : 'sweep.csv',
  ...(sweeps.run && !frdAbsence(sweeps.run.scene, sweeps.run.sweep) && { FRD: 'frd.zip' }),
  JSON: 'sweep.json',
}))

function visit(index: number): void {
  void useNoticeStore().attempt('Could not put the point into the scene', () => sweeps.visit(index))
}
</script>

<template>
  <AnalysisLayout :stale="sweeps.stale && !!sweeps.run?.points.length">
    <template #setup><SweepSetup /></template>
    <template #start>
      <RunButton
        :aria-label="action.label"
        :running="sweeps.running"
        :runnable="isEnabled(action)"
        @run="runCommand(action)"
        @stop="runCommand(action)"
      />
      <p v-if="'sweep' in setup.plan" class="note spacer">
        {{ setup.plan.sweep.adaptive ? 'Points as needed' : pointsText(pointCount(setup.plan.sweep))
        }}{{ setup.saved.hasNewSettings ? '. Run to apply.' : '' }}
      </p>
      <p v-else class="note error spacer" role="alert">{{ refusal }}</p>
      <button
        type="button"
        class="button small labelled"
        title="Offer ranges that suit the scene as it is"
        :disabled="!setup.kind || setup.isEmpty"
        @click="setup.resetRanges"
      >
        Reset
      </button>
    </template>
    <template #tools><SweepTools v-model:tabled="tabled" /></template>
    <template v-if="sweeps.run" #exports>
      <CommandButton class="small" :command="SWEEP_COMMANDS['export-sweep']">Export</CommandButton>
      <SaveButton
        v-for="(name, format) in files"
        :key="format"
        what="sweep"
        :format="format"
        :export-blocked-reason="sweeps.exportBlockedReason"
        :save="() => exports.saveFile(sweepFile(name))"
      />
    </template>
    <template v-if="sweeps.awaited || sweeps.notes.length > 0" #notes
      ><ComparisonNotes :awaited="sweeps.awaited" :notes="sweeps.notes"
    /></template>
    <p v-if="sweeps.failure && !sweeps.run?.points.length" class="note error">{{ sweeps.failure }}</p>
    <p v-else-if="!sweeps.view" class="note">
      Choose what to sweep, and press Run. Points are plotted as they arrive, and you can go on editing.
    </p>
    <p v-else-if="sweeps.view.run.points.length === 0" class="note">No point is finished yet.</p>
    <SweepTable v-else-if="tabled || !sweeps.canPlot" :view="sweeps.view" :present="sweeps.present" @visit="visit" />
    <SweepPlot v-else :view="sweeps.view" :overlays="sweeps.overlays" :present="sweeps.present" @visit="visit" />
  </AnalysisLayout>
</template>
