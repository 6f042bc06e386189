<script setup lang="ts">
import { computed, ref } from 'vue'
import AnalysisLayout from '@renderer/features/analysis/components/AnalysisLayout.vue'
import RunButton from '@renderer/features/analysis/components/RunButton.vue'
import ExportPlotButton from '@renderer/features/export/components/ExportPlotButton.vue'
import SaveButton from '@renderer/features/export/components/SaveButton.vue'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import StudySetup from './StudySetup.vue'
import StudyTable from './StudyTable.vue'
import { studyFigure, UNMEASURABLE_MARK } from '@shared/figures/study'
import { referenceNote } from '@shared/io/export/study-table'
import { asSentence } from '@shared/text/wording'
import { useExportStore } from '@renderer/features/export/export-store'
import { STUDY_FORMATS, studyFile } from '@renderer/features/study/files'
import { useStudyStore } from '@renderer/features/study/study-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { optionsOf } from '@renderer/ui/controls/option'

const FORMS = optionsOf({ plot: { label: 'Plot' }, table: { label: 'Table' } })

const studies = useStudyStore()
const exports = useExportStore()
const scenes = useSceneStore()
const form = ref<'plot' | 'table'>('plot')
const figure = computed(() => studies.result && studyFigure(studies.result))
</script>

<template>
  <AnalysisLayout :stale="studies.stale && studies.rows.length > 0">
    <template #setup><StudySetup /></template>
    <template #start>
      <RunButton :running="studies.running" :runnable="studies.runnable" @run="studies.start" @stop="studies.cancel" />
      <p v-if="studies.refusal && scenes.scene.obstacles.length === 0" class="note">Draw an obstacle first.</p>
      <p v-else-if="studies.refusal" class="note">{{ asSentence(studies.refusal) }}</p>
      <p v-else-if="studies.saved.hasNewSettings" class="note">Run to apply these settings.</p>
    </template>
    <template v-if="studies.result" #tools>
      <div><SegmentedField label="Study form" :value="form" :options="FORMS" @commit="form = $event" /></div>
    </template>
    <template v-if="studies.result" #exports>
      <ExportPlotButton figure="study" />
      <SaveButton
        v-for="format in STUDY_FORMATS"
        :key="format"
        what="study"
        :format="format"
        :export-blocked-reason="studies.exportBlockedReason"
        :save="() => exports.saveFile(studyFile(format))"
      />
    </template>
    <template v-if="studies.result && studies.rows.length > 0" #notes>
      <p class="note">{{ referenceNote(studies.result, form === 'plot' ? UNMEASURABLE_MARK : undefined) }}</p>
      <WarningLine v-for="text in studies.result.warnings" :key="text" :text="text" />
      <p class="note">{{ studies.result.conditions }}</p>
    </template>
    <template v-if="studies.result && figure && studies.rows.length > 0">
      <StudyTable v-if="form === 'table'" :result="studies.result" />
      <PlotlyFigure v-else label="Plot of the study" :chart="figure.plot" :layout="{ legend: { x: 1.02, y: 1 } }" />
    </template>
    <p v-else-if="studies.failure" class="note error">{{ studies.failure }}</p>
    <p v-else-if="studies.running" class="note">No row is finished yet.</p>
    <p v-else class="note">
      A study solves the scene many times and measures each true error against an independent reference. It is for
      comparing methods: an ordinary solve already meets your tolerance.
    </p>
  </AnalysisLayout>
</template>
