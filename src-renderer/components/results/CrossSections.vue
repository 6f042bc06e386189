<script setup lang="ts">
import { computed } from 'vue'
import type { Solution } from '../../stores/solution'
import { formatLength } from '../../units/format'
import PanelSection from '../controls/PanelSection.vue'

const { solution } = defineProps<{ solution: Solution }>()

const figures = computed(() => {
  const { crossSection, errorEstimate } = solution.result
  const { scattering, absorption, extinction } = crossSection
  // Where nothing absorbs, what is left is the error of the other two, and would read as a real loss.
  const negligible = Math.abs(absorption) <= Math.max(errorEstimate ?? 0, 1e-12) * Math.abs(extinction)
  return {
    Scattering: formatLength(scattering),
    Absorption: absorption === 0 ? '0' : negligible ? '≈ 0' : formatLength(absorption),
    Extinction: formatLength(extinction),
  }
})
</script>

<template>
  <PanelSection
    title="Cross sections"
    :aside="solution.scene.source.type === 'point' ? 'for a source of unit amplitude' : ''"
  >
    <dl class="figures">
      <div v-for="(value, name) in figures" :key="name">
        <dt>{{ name }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
  </PanelSection>
</template>
