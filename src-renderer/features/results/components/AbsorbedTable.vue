<script setup lang="ts">
import { computed } from 'vue'
import { absorbedHeading, absorbedRows } from '@shared/results/absorbed'
import type { Solution } from '@renderer/solver/solution/solution-store'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'

const { solution } = defineProps<{ solution: Solution }>()
const rows = computed(() => absorbedRows(solution.scene, solution.result))
</script>

<template>
  <PanelSection v-if="rows.length > 0" title="Absorbed power" help="materials">
    <PagedList v-slot="{ shown }" :entries="rows" :page="10">
      <table class="readings">
        <thead>
          <tr>
            <th>Part</th>
            <th>{{ absorbedHeading(solution.result) }}</th>
            <th title="Of all that the obstacles absorb">Share</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ name, amount, share }, i) in shown" :key="i">
            <th scope="row" class="name truncated" :title="name">{{ name }}</th>
            <td>{{ amount }}</td>
            <td>{{ share }}</td>
          </tr>
        </tbody>
      </table>
    </PagedList>
  </PanelSection>
</template>

<style scoped>
.name {
  width: 48%;
  max-width: 0;
}
</style>
