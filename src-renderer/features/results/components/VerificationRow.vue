<script setup lang="ts">
import { computed } from 'vue'
import { whyNot } from '@shared/model/capabilities'
import { compareWith } from '@shared/results/verdict'
import { asSentence } from '@shared/text/wording'
import { SOLVE_COMMANDS } from '@renderer/features/results/commands'
import { describeProgress } from '@shared/text/progress'
import { useSolutionStore, type Solution } from '@renderer/solver/solution/solution-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import { isRepeatedClick } from '@renderer/ui/controls/double-click'

const { solution } = defineProps<{ solution: Solution }>()
const solutions = useSolutionStore()
const comparison = computed(() => solution.reference && compareWith(solution.result, solution.reference))
</script>

<template>
  <div class="verification" role="status" aria-label="Verification">
    <p v-if="comparison">
      <strong :class="comparison.tone">{{ comparison.headline }}.</strong> {{ comparison.detail }}
    </p>
    <p v-else-if="whyNot('verify', solution.scene)">
      Not verified. {{ asSentence(whyNot('verify', solution.scene) ?? '') }}
    </p>
    <template v-else-if="solutions.activity === 'verifying'">
      <p>
        Verifying. {{ describeProgress(solutions.progress) }}
        <progress aria-label="Progress of this pass" :value="solutions.progress?.fraction ?? 0" />
      </p>
      <button
        type="button"
        class="button small labelled outlined"
        aria-label="Cancel verifying"
        @click="isRepeatedClick($event) || solutions.cancel()"
      >
        Cancel
      </button>
    </template>
    <template v-else>
      <p v-if="solution.unverifiable">
        <strong class="caution">Could not verify.</strong> {{ asSentence(solution.unverifiable) }}
      </p>
      <p v-else>Not yet checked by a second method.</p>
      <CommandButton class="small outlined" :command="SOLVE_COMMANDS.verify">Verify</CommandButton>
    </template>
  </div>
</template>

<style scoped>
.verification {
  display: flex;
  gap: 8px;
  align-items: center;
  min-height: 34px;
  color: var(--text-soft);
}

p {
  flex: 1;
  overflow-wrap: anywhere;
  user-select: text;
}

strong {
  font-weight: 620;
}

.good {
  color: var(--good);
}

.caution {
  color: var(--caution);
}

progress {
  display: block;
  width: 100%;
  height: 10px;
  accent-color: var(--accent);
}
</style>
