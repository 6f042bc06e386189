<script setup lang="ts">
import { computed, ref } from 'vue'
import { bandsNotes } from '@shared/analyses/bands/table'
import { bandReadings } from '@shared/figures/bands'
import AnalysisLayout from '@renderer/features/analysis/components/AnalysisLayout.vue'
import MeasuredCurves from '@renderer/features/analysis/components/MeasuredCurves.vue'
import RunButton from '@renderer/features/analysis/components/RunButton.vue'
import { useBandsStore } from '@renderer/features/bands/bands-store'
import { bandsFiles } from '@renderer/features/bands/exports'
import ExportPlotButton from '@renderer/features/export/components/ExportPlotButton.vue'
import SaveButton from '@renderer/features/export/components/SaveButton.vue'
import { useExportStore } from '@renderer/features/export/export-store'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import BandsSetup from './BandsSetup.vue'
import BandsTable from './BandsTable.vue'

const FORMS = optionsOf({ plot: { label: 'Plot' }, table: { label: 'Table' } })
const LAYOUT = { legend: { x: 1.02, y: 1 } }

const bands = useBandsStore()
const exports = useExportStore()
const form = ref<'plot' | 'table'>('plot')
const readings = computed(() => bandReadings(bands.runs).map(({ key, label }) => ({ value: key, label })))
const csv = computed(() => bandsFiles()?.files[0])
</script>

<template>
  <AnalysisLayout :stale="bands.stale && bands.runs.length > 0">
    <template #setup><BandsSetup /></template>
    <template #start>
      <RunButton :running="bands.running" :runnable="bands.refusal === null" @run="bands.start" @stop="bands.cancel" />
      <p v-if="bands.refusal" class="note">{{ bands.refusal }}</p>
      <p v-else-if="bands.saved.hasNewSettings" class="note">Run to apply these settings.</p>
    </template>
    <template v-if="bands.reading" #tools>
      <div><SegmentedField label="Form of the bands" :value="form" :options="FORMS" @commit="form = $event" /></div>
      <SelectField
        label="Quantity in each band"
        :value="bands.reading.key"
        :options="readings"
        @commit="bands.change({ figure: { reading: $event } }, 'choose quantity')"
      />
      <MeasuredCurves
        :curves="bands.saved.selected.measured ?? []"
        :readings="[bands.reading.key, ...bands.reading.quantities]"
        :dimensions="{ x: 'frequency', y: bands.reading.unit === 'dB' ? 'level' : 'ratio' }"
        @change="(label, curves) => bands.change({ measured: curves.length > 0 ? curves : undefined }, label)"
      />
    </template>
    <template v-if="csv" #exports>
      <ExportPlotButton figure="bands" />
      <SaveButton
        what="bands"
        format="CSV"
        :export-blocked-reason="bands.exportBlockedReason"
        :save="() => exports.saveFile(csv!)"
      />
    </template>
    <template v-if="bands.figure && !bands.running" #notes>
      <WarningLine v-for="text in bands.warnings" :key="text" :text="text" />
      <p v-if="form === 'plot'" class="note">{{ bands.figure.caption }}</p>
      <p v-else class="note">{{ bandsNotes(bands.runs[0].result).join(' ') }}</p>
    </template>
    <template v-if="bands.figure && bands.reading">
      <BandsTable v-if="form === 'table'" :runs="bands.runs" :reading="bands.reading" />
      <PlotlyFigure v-else label="Plot of the bands" :chart="bands.figure.plot" :layout="LAYOUT" />
    </template>
    <p v-else-if="bands.failure" class="note error">{{ bands.failure }}</p>
    <p v-else-if="bands.running" class="note">No band is finished yet.</p>
    <p v-else class="note">
      Bands give the insertion loss at each probe, a diffuser’s coefficients, or the transmission loss and absorption of
      a duct or a row, in third octaves or octaves. Every variant that is shown is run too.
    </p>
  </AnalysisLayout>
</template>
