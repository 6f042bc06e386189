<script setup lang="ts">
import { computed } from 'vue'
import { capitalised } from '@shared/text/wording'
import { errorText } from '@renderer/export/figures/captions'
import { methodText, timeZeroNote } from '@shared/analyses/pulse/captions'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import { formatDuration } from '@shared/units/format'
import AnalysisStatus from '@renderer/features/analysis/components/AnalysisStatus.vue'

const pulses = usePulseStore()

const account = computed(() => {
  const { result, running, failure, stale, wavesStale, progress, sent } = pulses
  if (stale) {
    const change = wavesStale ? 'This pulse is of an earlier scene.' : 'The probes have changed.'
    return { tone: 'caution', headline: 'Out of date', parts: [change] }
  }
  if (running) return { tone: 'working', headline: 'Running', parts: [capitalised(progress.activity)] }
  if (failure) return { tone: 'danger', headline: 'No result', parts: [failure] }
  if (!result) return { tone: 'caution', headline: 'Cancelled', parts: [] }
  const parts = [
    `${methodText(result)} in ${formatDuration(result.seconds)}`,
    errorText(result),
    ...(sent ? [timeZeroNote(sent.scene, result)] : []),
  ]
  if (result.converged || result.errorEstimate === null) return { tone: 'good', headline: 'Done', parts }
  return { tone: 'caution', headline: 'Tolerance missed', parts }
})
</script>

<template>
  <AnalysisStatus
    v-if="pulses.result || pulses.running || (pulses.sent && !pulses.stale)"
    label="Pulse"
    :account="account"
    :busy="pulses.running"
    :done="pulses.progress.fraction"
    :total="1"
  />
</template>
