<script setup lang="ts">
import { computed } from 'vue'
import { angleOf, degrees, fromPair } from '@shared/geometry/vec'
import type { Pair } from '@shared/scene/schema'
import { probeName } from '@renderer/scene/items'
import type { Solution } from '@renderer/stores/solution'
import { formatComplex, formatFixed, formatNumber, formatScientific } from '@renderer/units/format'
import PagedList from '@renderer/components/controls/PagedList.vue'
import PanelSection from '@renderer/components/controls/PanelSection.vue'

const { solution } = defineProps<{ solution: Solution }>()
const radiates = computed(() => solution.scene.source.type === 'enclosed')

function phasor(value: Pair): string {
  return `${formatNumber(Math.hypot(...value))} ∠ ${formatFixed(degrees(angleOf(fromPair(value))), 1)}°`
}

function level(value: Pair): string {
  const magnitude = Math.hypot(...value)
  return magnitude > 0 ? `${formatFixed(20 * Math.log10(magnitude), 1)} dB` : ''
}
</script>

<template>
  <PanelSection v-if="solution.result.probes.length > 0" title="Probes" aside="magnitude ∠ phase">
    <PagedList v-slot="{ shown }" :entries="solution.result.probes">
      <table class="readings">
        <thead>
          <tr>
            <th>Probe</th>
            <th>{{ radiates ? 'Radiated' : 'Total' }}</th>
            <th v-if="!radiates">Scattered</th>
            <th title="20 log₁₀|u| of the whole field">Level</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="({ total, scattered, errorEstimate }, i) in shown"
            :key="i"
            :title="errorEstimate === null ? undefined : `Estimated error ${formatScientific(errorEstimate)}`"
          >
            <th scope="row">{{ probeName(i) }}</th>
            <template v-if="scattered">
              <td v-if="total" :title="formatComplex(total, 7)">{{ phasor(total) }}</td>
              <td v-else class="note">On the source</td>
              <td v-if="!radiates" :title="formatComplex(scattered, 7)">{{ phasor(scattered) }}</td>
              <td>{{ total && level(total) }}</td>
            </template>
            <td v-else :colspan="radiates ? 2 : 3" class="note">Inside an obstacle</td>
          </tr>
        </tbody>
      </table>
    </PagedList>
  </PanelSection>
</template>
