<script setup lang="ts">
import { computed } from 'vue'
import { isMeasured } from '@shared/analyses/study/study'
import { formatDuration } from '@shared/units/format'
import AnalysisStatus from '@renderer/features/analysis/components/AnalysisStatus.vue'
import { extentOf } from '@renderer/features/study/job'
import { useStudyStore } from '@renderer/features/study/study-store'

const studies = useStudyStore()

const account = computed(() => {
  const { job, result, rows, running, failure, stale } = studies
  const extent = job && result ? extentOf(job) : running ? 'finding the reference' : 'no rows'
  const failed = rows.filter((row) => !isMeasured(row)).length
  const flaws = failed > 0 ? [`${failed} failed: see the table`] : []
  if (stale) return { tone: 'caution', headline: 'Out of date', parts: ['This study is of an earlier scene.'] }
  if (running) return { tone: 'working', headline: 'Studying', parts: [extent, ...flaws] }
  if (failure) return { tone: 'danger', headline: 'Stopped', parts: [extent, failure] }
  if (job?.state !== 'finished' || !result) return { tone: 'caution', headline: 'Cancelled', parts: [extent, ...flaws] }
  if (failed === rows.length) return { tone: 'danger', headline: 'Failed', parts: ['No row has a result', ...flaws] }
  const parts = [result.title, `${rows.length} rows in ${formatDuration(result.seconds)}`, ...flaws]
  return { tone: failed > 0 ? 'caution' : 'good', headline: 'Done', parts }
})
</script>

<template>
  <AnalysisStatus
    v-if="studies.job"
    label="Study"
    :account="account"
    :busy="studies.running"
    :done="studies.job.progress.done"
    :total="Math.max(1, studies.job.progress.total)"
  />
</template>
