<script setup lang="ts">
import { hasPointSources, onlyRadiates } from '@shared/document/quantities'
import { earnedDigits } from '@shared/results/levels'
import { measuresOf } from '@shared/results/measures'
import { formatNumber, sectionUnitFor } from '@shared/units/format'
import type { Solution } from '@renderer/solver/solution/solution-store'
import { computed } from 'vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'

const { solution } = defineProps<{ solution: Solution }>()

const radiates = computed(() => onlyRadiates(solution.scene.source))

const figures = computed((): Record<string, string> => {
  const { crossSection, errorEstimate } = solution.result
  const { scattering, absorption, extinction } = crossSection
  const { power, integral } = measuresOf(solution.result)
  const unit = sectionUnitFor(radiates.value ? scattering : extinction, power)
  const digits = earnedDigits(errorEstimate)
  const format = (section: number): string => `${formatNumber(section / unit.size, digits)} ${unit.symbol}`
  if (radiates.value) return { [`Radiated ${integral}`]: format(scattering) }
  // Where nothing absorbs, what is left is the error of the other two, and would read as a real loss.
  const negligible = Math.abs(absorption) <= Math.max(errorEstimate ?? 0, 1e-12) * Math.abs(extinction)
  return {
    Scattering: format(scattering),
    Absorption: absorption === 0 ? '0' : negligible ? '≈ 0' : format(absorption),
    Extinction: format(extinction),
  }
})
</script>

<template>
  <PanelSection
    :title="radiates ? 'Radiation' : 'Cross sections'"
    help="numbers"
    :aside="hasPointSources(solution.scene.source) ? 'not divided by the incident level' : ''"
  >
    <dl class="figures">
      <div v-for="(value, name) in figures" :key="name">
        <dt>{{ name }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
  </PanelSection>
</template>
