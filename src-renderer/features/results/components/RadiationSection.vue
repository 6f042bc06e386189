<script setup lang="ts">
import { computed } from 'vue'
import {
  BEAMWIDTH,
  DIRECTIVITY_INDEX,
  performanceOf,
  REACTANCE,
  REACTANCE_NOTE,
  RESISTANCE,
} from '@shared/results/readouts'
import type { Solution } from '@renderer/solver/solution/solution-store'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import ReadoutFigures from './ReadoutFigures.vue'

const { solution } = defineProps<{ solution: Solution; axis: number }>()
const performance = computed(() => performanceOf(solution.result))
</script>

<template>
  <PanelSection help="radiation" title="Radiation" :aside="`axis along ${axis === 0 ? '+x' : '+y'}`">
    <ReadoutFigures :readouts="[DIRECTIVITY_INDEX, BEAMWIDTH]" :performance="performance" />
    <ReadoutFigures :readouts="[RESISTANCE, REACTANCE]" :performance="performance" />
    <p class="note">{{ REACTANCE_NOTE }}</p>
  </PanelSection>
</template>
