<script setup lang="ts">
import type { PlotDatum } from 'plotly.js-dist'
import { computed, ref } from 'vue'
import { resonancesNote, resonancesTable } from '@shared/analyses/resonances/table'
import AnalysisLayout from '@renderer/features/analysis/components/AnalysisLayout.vue'
import ResultTable from '@renderer/features/analysis/components/ResultTable.vue'
import RunButton from '@renderer/features/analysis/components/RunButton.vue'
import ExportPlotButton from '@renderer/features/export/components/ExportPlotButton.vue'
import SaveButton from '@renderer/features/export/components/SaveButton.vue'
import { useExportStore } from '@renderer/features/export/export-store'
import { resonancesFiles } from '@renderer/features/resonances/exports'
import { useResonancesStore } from '@renderer/features/resonances/resonances-store'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import ResonancesSetup from './ResonancesSetup.vue'

const FORMS = optionsOf({ list: { label: 'List' }, plot: { label: 'Q' }, diagram: { label: 'Bands' } })

const resonances = useResonancesStore()
const exports = useExportStore()
const wanted = ref<'list' | 'plot' | 'diagram' | null>(null)
const forms = computed(() => FORMS.filter(({ value }) => value !== 'diagram' || resonances.bandDiagram))
const form = computed(() => forms.value.find(({ value }) => value === (wanted.value ?? 'diagram'))?.value ?? 'list')
const figure = computed(() => (form.value === 'diagram' ? resonances.bandDiagram : resonances.figure))
const table = computed(() => resonances.result && resonancesTable(resonances.result))
const csv = computed(() => resonancesFiles()?.files[form.value === 'diagram' ? 1 : 0])

function pick({ customdata }: PlotDatum): void {
  if (typeof customdata === 'number') resonances.choose(customdata)
}
</script>

<template>
  <AnalysisLayout :stale="resonances.stale && resonances.result !== null">
    <template #setup><ResonancesSetup /></template>
    <template #start>
      <RunButton
        :running="resonances.running"
        :runnable="resonances.refusal === null"
        @run="resonances.start"
        @stop="resonances.cancel"
      />
      <p v-if="resonances.refusal" class="note">{{ resonances.refusal }}</p>
      <p v-else-if="resonances.saved.hasNewSettings" class="note">Run to apply these settings.</p>
    </template>
    <template v-if="resonances.result" #tools>
      <div>
        <SegmentedField label="Form of the resonances" :value="form" :options="forms" @commit="wanted = $event" />
      </div>
      <button
        type="button"
        class="button small labelled"
        :disabled="resonances.chosen === undefined"
        @click="resonances.tune"
      >
        Solve at this frequency
      </button>
    </template>
    <template v-if="csv" #exports>
      <ExportPlotButton :figure="form === 'diagram' ? 'band-diagram' : 'resonances'" />
      <SaveButton
        what="resonances"
        format="CSV"
        :export-blocked-reason="resonances.exportBlockedReason"
        :save="() => exports.saveFile(csv!)"
      />
    </template>
    <template v-if="resonances.result && !resonances.running" #notes>
      <WarningLine v-for="text in resonances.result.warnings" :key="text" :text="text" />
      <WarningLine v-if="resonances.modeJob?.failure" :text="resonances.modeJob.failure" />
      <p v-if="resonances.modeJob?.state === 'running'" class="note">Drawing the mode…</p>
      <p v-else class="note">{{ form === 'list' ? resonancesNote(resonances.result) : figure?.caption }}</p>
    </template>
    <PlotlyFigure v-if="figure && form !== 'list'" label="Plot of the resonances" :chart="figure.plot" @pick="pick" />
    <ResultTable v-else-if="table?.rows.length" label="Resonances">
      <table class="readings" aria-label="Each resonance">
        <thead>
          <tr>
            <th v-for="heading in table.headings" :key="heading">{{ heading }}</th>
            <th>Mode</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="([number, ...cells], i) in table.rows" :key="number" :class="{ chosen: i === resonances.chosen }">
            <th scope="row">{{ number }}</th>
            <td v-for="(cell, c) in cells" :key="c">{{ cell }}</td>
            <td>
              <button
                type="button"
                class="button small labelled"
                :aria-label="`Show mode ${number}`"
                :aria-pressed="i === resonances.chosen"
                @click="resonances.choose(i)"
              >
                Show
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </ResultTable>
    <p v-else-if="resonances.failure" class="note error">{{ resonances.failure }}</p>
    <p v-else-if="resonances.running" class="note">None has been found yet.</p>
    <p v-else-if="!resonances.result" class="note">
      Finds the frequency and Q of every resonance in a range, even one that the source does not excite. Each mode can
      be drawn on the canvas, and each is marked on a sweep’s spectrum.
    </p>
  </AnalysisLayout>
</template>

<style scoped>
.chosen {
  font-weight: 600;
}

td button {
  margin-left: auto;
}
</style>
