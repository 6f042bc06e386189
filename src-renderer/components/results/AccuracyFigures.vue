<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { METHOD_LABELS } from '../../scene/kinds'
import { asSentence } from '../../scene/problems'
import { useSolutionStore, type Solution } from '../../stores/solution'
import { formatScientific } from '../../units/format'

defineProps<{ solution: Solution }>()
const solutions = useSolutionStore()
</script>

<template>
  <section aria-label="Accuracy">
    <dl class="figures">
      <div>
        <dt>Tolerance</dt>
        <dd>{{ formatScientific(solution.result.tolerance) }}</dd>
      </div>
      <div title="Relative L2 error of the complex far field over all angles">
        <dt>Estimated error</dt>
        <dd>{{ solution.result.errorEstimate === null ? 'None' : formatScientific(solution.result.errorEstimate) }}</dd>
      </div>
      <div v-if="solution.reference" :title="`Against: ${METHOD_LABELS[solution.reference.method]}`">
        <dt>Measured error</dt>
        <dd>{{ formatScientific(solution.reference.difference) }}</dd>
      </div>
      <div v-else title="The multipole series checks scenes of circles only">
        <dt>Measured error</dt>
        <dd class="absent">{{ solutions.activity === 'verifying' ? 'Measuring…' : 'No reference' }}</dd>
      </div>
    </dl>
    <p v-for="warning in solution.result.warnings" :key="warning" class="warning">
      <TriangleAlert :size="14" aria-label="Warning" /> {{ asSentence(warning) }}
    </p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 6px;
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
}

.figures .absent {
  color: var(--text-faint);
  font-weight: 400;
}

.warning {
  display: flex;
  gap: 6px;
  color: var(--caution);
  overflow-wrap: anywhere;
  user-select: text;
}

.warning svg {
  margin-top: 1px;
}
</style>
