<script setup lang="ts">
import { computed } from 'vue'
import AnalysisLayout from '@renderer/features/analysis/components/AnalysisLayout.vue'
import RunButton from '@renderer/features/analysis/components/RunButton.vue'
import ExportPlotButton from '@renderer/features/export/components/ExportPlotButton.vue'
import PlotlyFigure from '@renderer/plotting/PlotlyFigure.vue'
import SegmentedField from '@renderer/ui/controls/SegmentedField.vue'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import ComparisonNotes from '@renderer/features/results/components/ComparisonNotes.vue'
import PulseSetup from './PulseSetup.vue'
import TracePlot from './TracePlot.vue'
import { MOST_CURVES } from '@shared/figures/line-plot'
import { echoChart, heardProbes, probeTracesChart, spectrumChart } from '@shared/figures/pulse'
import { probeName } from '@shared/text/scene-names'
import { PULSE_COMMANDS } from '@renderer/features/pulse/commands'
import { usePlaybackStore } from '@renderer/features/pulse/playback-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import { optionsOf } from '@renderer/ui/controls/option'

const PLOTS = {
  'probe-traces': { label: 'Probes' },
  echo: { label: 'Echo' },
  'echo-spectrum': { label: 'Spectrum' },
}

const pulses = usePulseStore()
const playback = usePlaybackStore()
const chosen = computed(
  () => optionsOf(PLOTS).find(({ value }) => value === pulses.saved.selected.figure?.reading)?.value,
)
const heard = computed(() => (pulses.result ? heardProbes(pulses.result, playback.part) : []))
const plot = computed(() => chosen.value ?? (heard.value.length > 0 ? 'probe-traces' : 'echo'))
const probes = computed(() => [
  { value: '', label: heard.value.length > MOST_CURVES ? `First ${MOST_CURVES}` : 'All' },
  ...heard.value.map((i) => ({ value: String(i), label: probeName(i) })),
])
const figure = computed(() => {
  const { result } = pulses
  if (!result) return null
  if (plot.value === 'echo') return echoChart(result)
  if (plot.value === 'echo-spectrum') return spectrumChart(result)
  if (heard.value.length === 0) return null
  return probeTracesChart(result, playback.part, pulses.plottedProbes(playback.part))
})
const compared = computed(() => pulses.comparedFigure(plot.value, playback.part)?.plot)
const unheard = computed(() =>
  (pulses.result?.probes ?? []).flatMap((_, i) => (heard.value.includes(i) ? [] : probeName(i))),
)

function choosePlot(reading: string): void {
  pulses.saved.update('change plot', (draft) => (draft.figure = { reading }))
}
</script>

<template>
  <AnalysisLayout :stale="pulses.stale && !!pulses.result">
    <template #setup><PulseSetup /></template>
    <template #start>
      <RunButton :running="pulses.running" :runnable="pulses.runnable" @run="pulses.start" @stop="pulses.stop" />
      <p v-if="pulses.advice" class="note">{{ pulses.advice }}</p>
    </template>
    <template v-if="pulses.result" #tools>
      <div>
        <SegmentedField label="Pulse plot" :value="plot" :options="optionsOf(PLOTS)" @commit="choosePlot" />
      </div>
      <div v-if="plot === 'probe-traces' && heard.length > 1" class="probe">
        <SelectField
          label="Probe to plot"
          :value="String(pulses.probe ?? '')"
          :options="probes"
          @commit="pulses.probe = $event ? Number($event) : null"
        />
      </div> </template
    ><template v-if="pulses.result" #exports>
      <ExportPlotButton :figure="plot" />
      <button
        type="button"
        class="button small labelled"
        :title="PULSE_COMMANDS['export-pulse'].describe?.()"
        :disabled="pulses.exportBlockedReason !== null"
        @click="PULSE_COMMANDS['export-pulse'].run"
      >
        Animation and data
      </button>
    </template>
    <template v-if="pulses.result" #notes>
      <WarningLine
        v-for="text in [...pulses.result.warnings, ...(pulses.filming?.cautions ?? [])]"
        :key="text"
        :text="text"
      />
      <ComparisonNotes :awaited="pulses.awaited" :notes="pulses.notes" />
      <p v-if="pulses.result.medium" class="note">Through {{ pulses.result.medium }}.</p>
      <p v-if="pulses.framesAbsence" class="note">{{ pulses.framesAbsence }}</p>
      <p v-if="plot === 'probe-traces' && unheard.length > 0" class="note">
        No trace at {{ unheard.join(', ') }}: inside an obstacle, or on the source.
      </p>
      <p v-if="figure && pulses.result.probes.length === 0" class="note">
        To listen at a point, add a probe (P) and run again.
      </p>
    </template>
    <template v-if="pulses.result">
      <p v-if="!figure" class="note">
        No probe heard this pulse. Pick the Probe tool (P), click in the fluid, and run again.
      </p>
      <PlotlyFigure v-else-if="compared" label="Plot of the pulse for each design" :chart="compared" />
      <PlotlyFigure v-else-if="plot === 'echo-spectrum'" label="Plot of the echo's spectrum" :chart="figure" />
      <TracePlot v-else :label="`Plot of the ${plot === 'echo' ? 'echo' : 'probes'} against time`" :chart="figure" />
    </template>
    <p v-else-if="pulses.failure && !pulses.stale" class="note error" role="alert">{{ pulses.failure }}</p>
    <p v-else-if="pulses.running" class="note">
      The wave plays on the canvas from the first pass on, and the traces come once their error is known. That takes
      seconds for a small scene and minutes for a large one, where a tone burst is far quicker than a Ricker wavelet.
    </p>
    <p v-else class="note">
      Send a short signal from the source, watch it cross the canvas, and see what the probes hear and what comes back.
      The frames cover what the canvas shows, so set the view first. Expect it to take as long as a few dozen solves.
    </p>
  </AnalysisLayout>
</template>

<style scoped>
.probe {
  width: 70px;
}
</style>
