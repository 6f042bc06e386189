<script setup lang="ts">
import { computed } from 'vue'
import AnalysisStatus from '@renderer/features/analysis/components/AnalysisStatus.vue'
import { methodText, timeZeroNote } from '@shared/analyses/pulse/captions'
import { errorText } from '@shared/figures/captions'
import { capitalised } from '@shared/text/wording'
import { formatDuration } from '@shared/units/format'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'

const pulses = usePulseStore()

const account = computed(() => {
  const { result, running, failure, stale, wavesStale, job } = pulses
  if (stale) {
    const change = wavesStale ? 'This pulse is of an earlier scene.' : 'The probes have changed.'
    return { tone: 'caution', headline: 'Out of date', parts: [change] }
  }
  if (running) return { tone: 'working', headline: 'Running', parts: [capitalised(job?.progress.activity ?? '')] }
  if (failure) return { tone: 'danger', headline: 'No result', parts: [failure] }
  if (!result) return { tone: 'caution', headline: 'Cancelled', parts: [] }
  const parts = [
    `${methodText(result)} in ${formatDuration(result.seconds)}`,
    errorText(result),
    ...(job ? [timeZeroNote(job.scene, result)] : []),
  ]
  if (result.converged || result.errorEstimate === null) return { tone: 'good', headline: 'Done', parts }
  return { tone: 'caution', headline: 'Tolerance missed', parts }
})
</script>

<template>
  <AnalysisStatus
    v-if="pulses.result || pulses.running || (pulses.job && !pulses.stale)"
    label="Pulse"
    :account="account"
    :busy="pulses.running"
    :done="pulses.job?.progress.done ?? 0"
    :total="1"
  />
</template>
