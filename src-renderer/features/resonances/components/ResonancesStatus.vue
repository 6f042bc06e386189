<script setup lang="ts">
import { computed } from 'vue'
import { formatDuration } from '@shared/units/format'
import AnalysisStatus from '@renderer/features/analysis/components/AnalysisStatus.vue'
import { useResonancesStore } from '@renderer/features/resonances/resonances-store'

const resonances = useResonancesStore()

const account = computed(() => {
  const { job, result, running, failure, stale } = resonances
  const found = `${result?.resonances.length ?? 0} found`
  if (stale) return { tone: 'caution', headline: 'Out of date', parts: ['These resonances are of an earlier scene.'] }
  if (running) return { tone: 'working', headline: 'Searching', parts: [found] }
  if (failure) return { tone: 'danger', headline: 'Stopped', parts: [failure] }
  if (job?.state !== 'finished' || !result) return { tone: 'caution', headline: 'Cancelled', parts: [] }
  return {
    tone: result.converged ? 'good' : 'caution',
    headline: 'Done',
    parts: [`${found} in ${formatDuration(result.seconds)}`],
  }
})
</script>

<template>
  <AnalysisStatus
    v-if="resonances.job"
    label="Resonances"
    :account="account"
    :busy="resonances.running"
    :done="resonances.job.progress.done"
    :total="Math.max(1, resonances.job.progress.total)"
  />
</template>
