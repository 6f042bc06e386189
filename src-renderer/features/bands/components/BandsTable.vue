<script setup lang="ts">
import { computed } from 'vue'
import type { BandsResult } from '@shared/analyses/bands/bands'
import { comparisonTable } from '@shared/analyses/bands/presentation'
import { bandQuantities, bandsTable } from '@shared/analyses/bands/table'
import type { Labelled } from '@shared/analyses/presentation'
import type { BandReading } from '@shared/figures/bands'
import ResultTable from '@renderer/features/analysis/components/ResultTable.vue'

/** With more quantities than this, only the one that is plotted is listed. */
const MOST_COLUMNS = 50

const { runs, reading } = defineProps<{ runs: Labelled<BandsResult>[]; reading: BandReading }>()

const table = computed(() => {
  if (runs.length > 1) {
    const { columns, rows } = comparisonTable(runs, reading)
    return { headings: columns.map(({ heading }) => heading), rows }
  }
  const all = bandQuantities(runs[0].result)
  return bandsTable(runs[0].result, all.length > MOST_COLUMNS ? all.filter(({ key }) => key === reading.key) : all)
})
</script>

<template>
  <ResultTable label="Bands">
    <table class="readings" aria-label="Values in each band">
      <thead>
        <tr>
          <th v-for="(heading, c) in table.headings" :key="c">{{ heading }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[band, ...cells] in table.rows" :key="band">
          <th scope="row">{{ band }}</th>
          <td v-for="(cell, c) in cells" :key="c">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </ResultTable>
</template>
