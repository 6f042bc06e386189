<script setup lang="ts">
import { onlyRadiates } from '@shared/document/quantities'
import { computed } from 'vue'
import { probeLevelNote, probeLevelsOf, probeLevelText } from '@shared/io/export/probe-levels'
import { probeName } from '@shared/text/scene-names'
import type { Solution } from '@renderer/solver/solution/solution-store'
import { formatComplex, formatFixed, formatPhasor, formatScientific } from '@shared/units/format'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'

const { solution } = defineProps<{ solution: Solution }>()
const radiates = computed(() => onlyRadiates(solution.scene.source))

const levels = computed(() => probeLevelsOf(solution.scene))
const decibels = (level: number): string => formatFixed(level, 1)
</script>

<template>
  <PanelSection v-if="solution.result.probes.length > 0" title="Probes" help="probes" aside="magnitude ∠ phase">
    <PagedList v-slot="{ shown }" :entries="solution.result.probes">
      <table class="readings">
        <thead>
          <tr>
            <th>Probe</th>
            <th>{{ radiates ? 'Radiated' : 'Total' }}</th>
            <th v-if="!radiates">Scattered</th>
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
              <td v-if="total" :title="formatComplex(total, 7)">{{ formatPhasor(total) }}</td>
              <td v-else class="note">On the source</td>
              <td v-if="!radiates" :title="formatComplex(scattered, 7)">{{ formatPhasor(scattered) }}</td>
            </template>
            <td v-else :colspan="radiates ? 1 : 2" class="note">Inside an obstacle</td>
          </tr>
        </tbody>
      </table>
      <table class="readings levels" aria-label="Levels at the probes">
        <thead>
          <tr>
            <th>Probe</th>
            <th v-for="{ name, unit } in levels" :key="unit">{{ name }}<br />{{ unit }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(probe, i) in shown" :key="i">
            <th scope="row">{{ probeName(i) }}</th>
            <td v-for="level in levels" :key="level.unit">{{ probeLevelText(level, probe, decibels) }}</td>
          </tr>
        </tbody>
      </table>
    </PagedList>
    <p class="note">{{ probeLevelNote(solution.scene) }}</p>
  </PanelSection>
</template>

<style scoped>
.levels {
  margin-top: 6px;
}
</style>
