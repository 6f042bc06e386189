<script setup lang="ts">
import { computed } from 'vue'
import { pointCount } from '../../../src-shared/sweep/sweep'
import { useSweepStore } from '../../stores/sweep'
import { accountOf } from '../../sweep/run'
import { formatDuration, formatWait } from '../../units/format'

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
  const parts = [unfinished ? extent : `${extent} in ${formatDuration(run.seconds)}`, ...flaws, ...accuracy]
  return {
    tone: unfinished || flaws.length > 0 ? 'caution' : 'good',
    headline: unfinished ? 'Cancelled' : 'Done',
    parts,
  }
})
</script>

<template>
  <div
    v-if="status && sweeps.run"
    class="sweep-status"
    role="status"
    aria-label="Sweep status"
    :aria-busy="sweeps.running"
  >
    <strong :class="status.tone">{{ status.headline }}</strong>
    <progress
      v-if="sweeps.running"
      aria-label="Progress of the sweep"
      :value="sweeps.run.points.length"
      :max="pointCount(sweeps.run.sweep)"
    />
    <span class="truncated" :title="status.parts.join(' · ')">{{ status.parts.join(' · ') }}</span>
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
      @click="sweeps.resume"
    >
      Resume
    </button>
  </div>
</template>

<style scoped>
.sweep-status {
  display: flex;
  gap: 8px;
  align-items: center;
  min-width: 0;
  color: var(--text-soft);
  font-variant-numeric: tabular-nums;
}

strong,
progress,
button {
  flex: none;
}

strong {
  font-weight: 620;
}

progress {
  width: 110px;
  height: 12px;
  accent-color: var(--accent);
}

.working {
  color: var(--accent);
}

.good {
  color: var(--good);
}

.caution {
  color: var(--caution);
}

.danger {
  color: var(--danger);
}
</style>
