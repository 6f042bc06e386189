<script setup lang="ts">
import { computed } from 'vue'
import { formatDuration } from '@shared/units/format'
import AnalysisStatus from '@renderer/features/analysis/components/AnalysisStatus.vue'
import { useBandsStore } from '@renderer/features/bands/bands-store'

const bands = useBandsStore()

const account = computed(() => {
  const { job, runs, running, failure, stale, warnings } = bands
  if (stale) return { tone: 'caution', headline: 'Out of date', parts: ['These bands are of an earlier scene.'] }
  if (running) return { tone: 'working', headline: 'Solving', parts: [job?.progress.activity ?? 'starting'] }
  if (failure) return { tone: 'danger', headline: 'Stopped', parts: [failure] }
  if (job?.state !== 'finished') return { tone: 'caution', headline: 'Cancelled', parts: [] }
  const all = runs.flatMap(({ result }) => result.bands)
  const failed = all.filter(({ failure }) => failure).length
  const unsettled = all.filter(({ settled }) => !settled).length - failed
  const seconds = runs.reduce((sum, { result }) => sum + result.seconds, 0)
  const parts = [
    `${all.length} band${all.length === 1 ? '' : 's'} in ${formatDuration(seconds)}`,
    ...(unsettled > 0 ? [`${unsettled} not settled`] : []),
    ...(failed > 0 ? [`${failed} failed`] : []),
  ]
  if (failed === all.length) return { tone: 'danger', headline: 'Failed', parts }
  return { tone: warnings.length > 0 ? 'caution' : 'good', headline: 'Done', parts }
})
</script>

<template>
  <AnalysisStatus
    v-if="bands.job"
    label="Bands"
    :account="account"
    :busy="bands.running"
    :done="bands.job.progress.done"
    :total="Math.max(1, bands.job.progress.total)"
  />
</template>
