<script setup lang="ts">
import { computed } from 'vue'
import { pointCount } from '@shared/analyses/sweep/sweep'
import { useSweepStore } from '@renderer/features/sweep/sweep-store'
import { accountOf, hasFailed, remarkOn } from '@shared/analyses/sweep/run'
import { formatDuration, formatWait } from '@shared/units/format'
import AnalysisStatus from '@renderer/features/analysis/components/AnalysisStatus.vue'
import { isRepeatedClick } from '@renderer/ui/controls/double-click'

const sweeps = useSweepStore()

const status = computed(() => {
  const { run, running, stale, failure, unfinished, secondsLeft } = sweeps
  if (!run) return null
  const { extent, accuracy, flaws } = accountOf(run)
  const wait = secondsLeft === null ? [] : [`about ${formatWait(secondsLeft)} left`]
  const progress = [extent, ...wait, ...flaws]
  if (stale)
    return {
      tone: 'caution',
      headline: 'Out of date',
      parts: running ? progress : ['This sweep is of an earlier scene.'],
    }
  if (running) return { tone: 'working', headline: 'Sweeping', parts: progress }
  if (failure) return { tone: 'danger', headline: 'Stopped', parts: [extent, failure] }
  if (!unfinished && run.points.every(hasFailed)) {
    const cause = remarkOn(run.points[0]).replace(/^Failed\. /, '')
    return { tone: 'danger', headline: 'Failed', parts: [`No result at any of ${extent}`, cause] }
  }
  const parts = [unfinished ? extent : `${extent} in ${formatDuration(run.seconds)}`, ...flaws, ...accuracy]
  return {
    tone: unfinished || flaws.length > 0 ? 'caution' : 'good',
    headline: unfinished ? 'Cancelled' : 'Done',
    parts,
  }
})
</script>

<template>
  <AnalysisStatus
    v-if="status && sweeps.run"
    label="Sweep"
    :account="status"
    :busy="sweeps.running"
    :done="sweeps.run.points.length"
    :total="pointCount(sweeps.run.sweep)"
  >
    <button
      v-if="sweeps.stale"
      type="button"
      class="button small labelled outlined"
      title="Put back the scene that was swept; this can be undone"
      @click="sweeps.restoreScene"
    >
      Restore its scene
    </button>
    <button
      v-else-if="sweeps.unfinished && !sweeps.running"
      type="button"
      class="button small labelled outlined"
      @click="isRepeatedClick($event) || sweeps.resume()"
    >
      Resume
    </button>
  </AnalysisStatus>
</template>
