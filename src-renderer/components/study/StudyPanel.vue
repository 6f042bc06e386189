<script setup lang="ts">
import { computed, ref } from 'vue'
import { referenceNote } from '../../../src-shared/formats/study-table'
import { useScreenStyle } from '../../figures/screen-style'
import { drawStudy, UNMEASURABLE_MARK } from '../../figures/study'
import { useExportStore } from '../../stores/export'
import { useSceneStore } from '../../stores/scene'
import { useStudyStore } from '../../stores/study'
import { STUDY_FORMATS } from '../../study/files'
import AnalysisLayout from '../analysis/AnalysisLayout.vue'
import { optionsOf } from '../controls/option'
import SegmentedField from '../controls/SegmentedField.vue'
import WarningLine from '../controls/WarningLine.vue'
import ExportPlotButton from '../results/ExportPlotButton.vue'
import PlotlyFigure from '../results/PlotlyFigure.vue'
import StudySetup from './StudySetup.vue'
import StudyTable from './StudyTable.vue'

const FORMS = optionsOf({ plot: { label: 'Plot' }, table: { label: 'Table' } })

const [studies, exports, scenes] = [useStudyStore(), useExportStore(), useSceneStore()]
const style = useScreenStyle()
const form = ref<'plot' | 'table'>('plot')
const figure = computed(() => studies.result && drawStudy(studies.result, style.value))
</script>

<template>
  <AnalysisLayout>
    <template #setup><StudySetup /></template>
    <template #start>
      <button v-if="studies.running" type="button" class="button labelled outlined" @click="studies.cancel">
        Cancel
      </button>
      <button v-else type="button" class="button labelled primary" :disabled="!studies.runnable" @click="studies.start">
        Run
      </button>
      <p v-if="scenes.scene.obstacles.length === 0" class="note">Draw an obstacle first.</p>
    </template>
    <template v-if="studies.result" #tools>
      <div><SegmentedField label="Study form" :value="form" :options="FORMS" @commit="form = $event" /></div>
      <div class="exports">
        <ExportPlotButton figure="study" />
        <button
          v-for="format in STUDY_FORMATS"
          :key="format"
          type="button"
          class="button small labelled"
          :title="studies.hindrance ?? `Save the study as ${format}`"
          :aria-label="`Save the study as ${format}`"
          :disabled="studies.hindrance !== null"
          @click="exports.atOnce(() => exports.saveStudy(format))"
        >
          {{ format }}
        </button>
      </div>
    </template>
    <div v-if="studies.result && figure && studies.rows.length > 0" class="study" :class="{ outdated: studies.stale }">
      <StudyTable v-if="form === 'table'" :result="studies.result" />
      <PlotlyFigure v-else label="Plot of the study" :figure="figure" />
      <div class="notes" role="group" aria-label="Notes on the study" tabindex="0">
        <p class="note">{{ referenceNote(studies.result, form === 'plot' ? UNMEASURABLE_MARK : undefined) }}</p>
        <WarningLine v-for="text in studies.result.warnings" :key="text" :text="text" />
        <p class="note">{{ studies.result.conditions }}</p>
      </div>
    </div>
    <p v-else-if="studies.failure" class="empty note error">{{ studies.failure }}</p>
    <p v-else-if="studies.running" class="empty note">No row is finished yet.</p>
    <p v-else class="empty note">
      A study solves the scene many times and measures each true error against an independent reference. It is for
      comparing methods: an ordinary solve already meets your tolerance.
    </p>
  </AnalysisLayout>
</template>

<style scoped>
.exports {
  display: flex;
  margin-left: auto;
}

.study {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

.notes {
  max-height: 52px;
  padding: 2px 10px 4px;
  overflow-y: auto;
}

.empty {
  place-self: center;
  max-width: 320px;
  font-size: 12px;
  text-align: center;
}

.outdated {
  opacity: 0.45;
}
</style>
