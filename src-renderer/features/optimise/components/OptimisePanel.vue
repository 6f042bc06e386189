<script setup lang="ts">
import { Check } from '@lucide/vue'
import { computed, ref } from 'vue'
import { manufacturingText, optimiseTables, scoreText, searchText, trustText } from '@shared/analyses/optimise/account'
import { scoreUnit } from '@shared/analyses/optimise/goal'
import { historyFigure } from '@shared/figures/optimisation'
import { asSentence } from '@shared/text/wording'
import AnalysisLayout from '@renderer/features/analysis/components/AnalysisLayout.vue'
import ResultTable from '@renderer/features/analysis/components/ResultTable.vue'
import RunButton from '@renderer/features/analysis/components/RunButton.vue'
import ExportPlotButton from '@renderer/features/export/components/ExportPlotButton.vue'
import SaveButton from '@renderer/features/export/components/SaveButton.vue'
import { useExportStore } from '@renderer/features/export/export-store'
import { historyFile } from '@renderer/features/optimise/exports'
import { useGoalStore } from '@renderer/features/optimise/goal-store'
import { useOptimiseStore } from '@renderer/features/optimise/optimise-store'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'
import { useSceneStore } from '@renderer/scene/scene-store'
import CheckField from '@renderer/ui/controls/CheckField.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import GoalFields from './GoalFields.vue'
import LimitFields from './LimitFields.vue'
import VariableFields from './VariableFields.vue'

const FORMS = optionsOf({ history: { label: 'History' }, table: { label: 'Table' } })

const optimiser = useOptimiseStore()
const goals = useGoalStore()
const scenes = useSceneStore()
const exports = useExportStore()
const form = ref<'history' | 'table'>('history')
const searched = computed(() => ({
  goal: optimiser.job?.document.optimise ?? goals.goal,
  scene: optimiser.job?.scene ?? scenes.scene,
}))
const unit = computed(() => scoreUnit(searched.value.goal.quantity, searched.value.scene))
const figure = computed(
  () => optimiser.search && historyFigure(searched.value.goal, searched.value.scene, optimiser.search.history),
)
const isSearching = computed(() => optimiser.search?.stage === 'search' && !optimiser.isStopping)
</script>

<template>
  <AnalysisLayout :stale="optimiser.stale && optimiser.search !== null">
    <template #setup><GoalFields /><VariableFields /><LimitFields /></template>
    <template #start>
      <RunButton
        :running="optimiser.running"
        :runnable="optimiser.refusal === null"
        :stop-label="isSearching ? 'Stop and keep the best' : undefined"
        @run="optimiser.start"
        @stop="optimiser.stop"
      />
      <p v-if="scenes.scene.obstacles.length === 0" class="note">Draw an obstacle first.</p>
      <p v-else-if="optimiser.refusal" class="note">{{ asSentence(optimiser.refusal) }}</p>
    </template>
    <template #tools>
      <button v-if="optimiser.canAccept" type="button" class="button labelled primary" @click="optimiser.accept">
        <Check :size="16" /> Accept
      </button>
      <div v-if="optimiser.run">
        <SegmentedField label="Form of the result" :value="form" :options="FORMS" @commit="form = $event" />
      </div>
      <CheckField :model-value="optimiser.showsSensitivity" @update:model-value="optimiser.showSensitivity"
        >Sensitivity</CheckField
      >
      <span v-if="optimiser.isFindingSensitivity" class="note">Solving…</span>
      <span v-else-if="optimiser.gains" class="note">Now {{ scoreText(optimiser.gains.score) }} dB</span>
    </template>
    <template v-if="optimiser.run" #exports>
      <ExportPlotButton figure="design" />
      <SaveButton
        what="history"
        format="CSV"
        :export-blocked-reason="optimiser.exportBlockedReason"
        :save="() => exports.saveFile(historyFile())"
      />
    </template>
    <template v-if="optimiser.run || optimiser.sensitivityFailure" #notes>
      <WarningLine v-if="optimiser.sensitivityFailure" :text="optimiser.sensitivityFailure" />
      <template v-if="optimiser.run">
        <WarningLine v-for="text in optimiser.run.warnings" :key="text" :text="text" />
        <p class="note">
          {{ [trustText(optimiser.run), ...manufacturingText(optimiser.run), searchText(optimiser.run)].join(' ') }}
        </p>
      </template>
    </template>
    <ResultTable v-if="optimiser.run && form === 'table'" label="Before and after">
      <table
        v-for="{ caption, columns, rows } in optimiseTables(optimiser.run, unit)"
        :key="caption"
        class="readings"
        :aria-label="caption"
      >
        <thead>
          <tr>
            <th v-for="{ heading } in columns" :key="heading">{{ heading }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="([name, ...cells], r) in rows" :key="r">
            <th scope="row">{{ name }}</th>
            <td v-for="(cell, c) in cells" :key="c">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
    </ResultTable>
    <PlotlyFigure v-else-if="figure" label="History of the search" :chart="figure.plot" />
    <p v-else-if="optimiser.failure" class="note error" role="alert">{{ optimiser.failure }}</p>
    <p v-else-if="optimiser.running" class="note">Scoring the design as it is drawn.</p>
    <p v-else class="note">
      Choose a goal and what may change, and run. The scene stays as it is until you accept the new design. Sensitivity
      colours the walls by where pushing them helps.
    </p>
  </AnalysisLayout>
</template>
