<script setup lang="ts">
import { computed } from 'vue'
import type { Transfer } from '@shared/results/quantities'
import { orderName, orderReadout, performanceOf, transferReadouts } from '@shared/results/readouts'
import { transmits } from '@shared/results/subject'
import { formatFixed, formatPhasor } from '@shared/units/format'
import { SOLVE_COMMANDS } from '@renderer/features/results/commands'
import type { Solution } from '@renderer/solver/solution/solution-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import ReadoutFigures from './ReadoutFigures.vue'

const { solution } = defineProps<{ solution: Solution; transfer: Transfer }>()
const performance = computed(() => performanceOf(solution.result))
const isOpen = computed(() => transmits(solution.scene))
const readouts = computed(() => transferReadouts(isOpen.value))
const isDuct = computed(() => solution.scene.surroundings?.type === 'duct')
</script>

<template>
  <PanelSection help="transfer" :title="isOpen ? 'Transmission' : 'Absorption'">
    <template #actions>
      <CommandButton class="small" :command="SOLVE_COMMANDS.pin">Pin</CommandButton>
    </template>
    <ReadoutFigures class="headline" :readouts="readouts.slice(0, 1)" :performance="performance" />
    <ReadoutFigures :readouts="readouts.slice(1)" :performance="performance" brief />
  </PanelSection>
  <PanelSection help="transfer" :title="isDuct ? 'Modes' : 'Orders'" aside="shares of the arriving power">
    <PagedList v-slot="{ shown }" :entries="transfer.orders">
      <table class="readings">
        <thead>
          <tr>
            <th>Wave</th>
            <th v-if="isDuct">Amplitude</th>
            <th v-else>Toward</th>
            <th>Share</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="order in shown" :key="orderName(order)" :title="formatPhasor(order.amplitude)">
            <th scope="row">{{ orderName(order) }}</th>
            <td>
              {{
                order.direction === undefined ? formatPhasor(order.amplitude, 3) : `${formatFixed(order.direction, 1)}°`
              }}
            </td>
            <td>{{ orderReadout(order).text(performance) }}</td>
          </tr>
        </tbody>
      </table>
    </PagedList>
  </PanelSection>
</template>

<style scoped>
.headline :deep(dd) {
  font-size: 22px;
}
</style>
