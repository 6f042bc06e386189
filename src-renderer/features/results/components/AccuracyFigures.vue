<script setup lang="ts">
import { METHOD_LABELS } from '@shared/text/method-names'
import { errorMeaning, measuresError } from '@shared/results/verdict'
import type { Solution } from '@renderer/solver/solution/solution-store'
import { formatScientific } from '@shared/units/format'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import WarningLine from '@renderer/ui/controls/WarningLine.vue'
import VerificationRow from './VerificationRow.vue'

defineProps<{ solution: Solution }>()
</script>

<template>
  <PanelSection title="Accuracy" help="numbers">
    <dl class="figures">
      <div>
        <dt>Tolerance</dt>
        <dd>{{ formatScientific(solution.result.tolerance) }}</dd>
      </div>
      <div :title="errorMeaning(solution.scene)">
        <dt>Estimated error</dt>
        <dd>{{ solution.result.errorEstimate === null ? 'None' : formatScientific(solution.result.errorEstimate) }}</dd>
      </div>
      <div v-if="solution.reference" :title="`Against: ${METHOD_LABELS[solution.reference.method]}`">
        <dt>{{ measuresError(solution.result, solution.reference) ? 'Measured error' : 'Difference' }}</dt>
        <dd>{{ formatScientific(solution.reference.difference) }}</dd>
      </div>
      <div v-else>
        <dt>Measured error</dt>
        <dd class="absent">Not measured</dd>
      </div>
    </dl>
    <VerificationRow :solution="solution" />
    <WarningLine v-for="warning in solution.result.warnings" :key="warning" :text="warning" />
  </PanelSection>
</template>

<style scoped>
.figures .absent {
  color: var(--text-faint);
  font-weight: 400;
}
</style>
