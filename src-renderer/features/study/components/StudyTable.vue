<script setup lang="ts">
import { computed } from 'vue'
import { studyTable } from '@shared/io/export/study-table'
import { isMeasured, type StudyResult } from '@shared/analyses/study/study'
import { asSentence } from '@shared/text/wording'
import ResultTable from '@renderer/features/analysis/components/ResultTable.vue'

const { result } = defineProps<{ result: StudyResult }>()
const table = computed(() => studyTable(result))
</script>

<template>
  <ResultTable :label="result.title">
    <table class="readings" aria-label="Rows of the study">
      <thead>
        <tr>
          <th v-for="heading in table.headings" :key="heading">{{ heading }}</th>
        </tr>
      </thead>
      <tbody v-for="({ name, cells }, s) in table.series" :key="s">
        <tr v-if="cells.length > 0">
          <th class="series" scope="rowgroup" :colspan="table.headings.length">{{ name }}</th>
        </tr>
        <tr v-for="(row, r) in result.series[s].rows" :key="r">
          <th scope="row">{{ row.setting }}</th>
          <template v-if="isMeasured(row)">
            <td v-for="(cell, c) in cells[r].slice(1)" :key="c">{{ cell }}</td>
          </template>
          <td v-else class="failed" :colspan="table.headings.length - 1">{{ asSentence(row.failure) }}</td>
        </tr>
      </tbody>
    </table>
  </ResultTable>
</template>

<style scoped>
.readings .series {
  padding-top: 6px;
  color: var(--text);
  font-weight: 620;
}
</style>
