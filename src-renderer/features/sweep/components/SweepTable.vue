<script setup lang="ts">
import { errorOf, hasFailed, remarkOn } from '@shared/analyses/sweep/run'
import type { SweepView } from '@shared/analyses/sweep/view'
import ResultTable from '@renderer/features/analysis/components/ResultTable.vue'
import PagedList from '@renderer/ui/controls/PagedList.vue'

defineProps<{ view: SweepView; present: number | undefined }>()
const emit = defineEmits<{ visit: [index: number] }>()
</script>

<template>
  <ResultTable label="Table of the sweep">
    <PagedList v-slot="{ shown }" :entries="view.run.points" :page="200">
      <table class="readings" aria-label="Points of the sweep">
        <thead>
          <tr>
            <th>{{ view.run.variables.map(({ label }) => label).join(', ') }}</th>
            <th>{{ view.reading.label }} ({{ view.unit }})</th>
            <th title="Relative L2 error of the complex far field over all angles">Estimated error</th>
          </tr>
        </thead>
        <tbody v-for="point in shown" :key="point.index" :class="{ present: point.index === present }">
          <tr>
            <th scope="row">
              <button type="button" title="Put this into the scene" @click="emit('visit', point.index)">
                {{ view.placeText(point) }}
              </button>
            </th>
            <td>{{ view.valueText(point) }}</td>
            <td>{{ hasFailed(point) ? '–' : errorOf(point) }}</td>
          </tr>
          <tr v-if="remarkOn(point)">
            <td colspan="3" class="remark" :class="{ failed: hasFailed(point) }">{{ remarkOn(point) }}</td>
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
