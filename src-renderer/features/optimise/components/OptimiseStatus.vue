<script setup lang="ts">
import { computed } from 'vue'
import { fellShort, scoreText } from '@shared/analyses/optimise/account'
import { formatDuration } from '@shared/units/format'
import AnalysisStatus from '@renderer/features/analysis/components/AnalysisStatus.vue'
import { useOptimiseStore } from '@renderer/features/optimise/optimise-store'

const STAGES = { search: 'Optimising', check: 'Verifying', manufacture: 'Trying manufacturing errors' }

const optimiser = useOptimiseStore()

const account = computed(() => {
  const { search, run, running, failure, stale, isStopping, isAccepted } = optimiser
  const { history = [], stage = 'search' } = search ?? {}
  const soFar = search ? [`step ${history.length - 1}`, `${scoreText(history[history.length - 1])} dB`] : []
  if (stale) return { tone: 'caution', headline: 'Out of date', parts: ['This search is of an earlier scene or goal.'] }
  if (running)
    return { tone: 'working', headline: isStopping && stage === 'search' ? 'Stopping' : STAGES[stage], parts: soFar }
  if (failure) return { tone: 'danger', headline: search ? 'Stopped' : 'Refused', parts: [...soFar, failure] }
  if (!run) return { tone: 'caution', headline: 'Cancelled', parts: search ? [...soFar, 'not verified'] : [] }
  const parts = [`from ${scoreText(run.start)} to ${scoreText(run.best)} dB`, formatDuration(run.seconds)]
  return { tone: fellShort(run) ? 'caution' : 'good', headline: isAccepted ? 'Accepted' : 'Done', parts }
})
</script>

<template>
  <AnalysisStatus
    v-if="optimiser.job"
    label="Optimisation"
    :account="account"
    :busy="optimiser.running"
    :done="optimiser.search?.fraction ?? 0"
    :total="1"
  />
</template>
