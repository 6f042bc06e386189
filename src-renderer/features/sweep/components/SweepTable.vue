<script setup lang="ts">
import { errorOf, hasFailed, remarkOn } from '@shared/analyses/sweep/run'
import { computed } from 'vue'
import { errorMeaning } from '@shared/results/verdict'
import { titleOf } from '@shared/results/readouts'
import { curvesOf, type SweepView } from '@shared/analyses/sweep/view'
import ResultTable from '@renderer/features/analysis/components/ResultTable.vue'
import PagedList from '@renderer/ui/controls/PagedList.vue'

const { view } = defineProps<{ view: SweepView; present: number | undefined }>()
const curves = computed(() => curvesOf(view))
const emit = defineEmits<{ visit: [index: number] }>()
</script>

<template>
  <ResultTable label="Table of the sweep">
    <PagedList v-slot="{ shown }" :entries="view.run.points" :page="200">
      <table class="readings" aria-label="Points of the sweep">
        <thead>
          <tr>
            <th>{{ view.run.variables.map(({ label }) => label).join(', ') }}</th>
            <th v-for="{ reading, unit } in curves" :key="reading.id">{{ titleOf({ label: reading.label, unit }) }}</th>
            <th :title="errorMeaning(view.run.scene)">Estimated error</th>
          </tr>
        </thead>
        <tbody v-for="point in shown" :key="point.index" :class="{ present: point.index === present }">
          <tr>
            <th scope="row">
              <button type="button" title="Put this into the scene" @click="emit('visit', point.index)">
                {{ view.placeText(point) }}
              </button>
            </th>
            <td v-for="curve in curves" :key="curve.reading.id">{{ curve.valueText(point) }}</td>
            <td>{{ hasFailed(point) ? '–' : errorOf(point) }}</td>
          </tr>
          <tr v-if="remarkOn(point)">
            <td :colspan="2 + curves.length" class="remark" :class="{ failed: hasFailed(point) }">
              {{ remarkOn(point) }}
            </td>
          </tr>
        </tbody>
      </table>
    </PagedList>
  </ResultTable>
</template>

<style scoped>
th button {
  color: var(--accent);
  cursor: pointer;
}

.present {
  background: var(--accent-soft);
}
</style>
