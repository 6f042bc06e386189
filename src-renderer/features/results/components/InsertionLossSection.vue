<script setup lang="ts">
import { INSERTION_LOSS, probeLevelNote, probeLevelText } from '@shared/io/export/probe-levels'
import { toneOf } from '@shared/figures/captions'
import { probeName } from '@shared/text/scene-names'
import { formatFixed, formatLength } from '@shared/units/format'
import { SOLVE_COMMANDS } from '@renderer/features/results/commands'
import type { Solution } from '@renderer/solver/solution/solution-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import PagedList from '@renderer/ui/controls/PagedList.vue'
import PanelSection from '@renderer/ui/controls/PanelSection.vue'
import { useSettingsStore } from '@renderer/ui/settings-store'

defineProps<{ solution: Solution }>()
const settings = useSettingsStore()
const decibels = (level: number): string => `${formatFixed(level, 1)} dB`
</script>

<template>
  <PanelSection help="barrier" title="Insertion loss" :aside="`at ${toneOf(solution.scene.wave)}`">
    <template #actions>
      <button
        type="button"
        class="button small labelled"
        title="Show the insertion loss on the canvas"
        :aria-pressed="settings.fieldQuantity === 'loss'"
        @click="settings.showQuantity(settings.fieldQuantity === 'loss' ? 'real' : 'loss')"
      >
        Map
      </button>
      <CommandButton class="small" :command="SOLVE_COMMANDS.pin">Pin</CommandButton>
    </template>
    <PagedList v-slot="{ shown }" :entries="solution.result.probes">
      <table class="readings" aria-label="Insertion loss at the receivers">
        <thead>
          <tr>
            <th>Receiver</th>
            <th>x</th>
            <th>y</th>
            <th>Loss</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(probe, i) in shown" :key="i">
            <th scope="row">{{ probeName(i) }}</th>
            <td v-for="(metres, axis) in probe.position" :key="axis">{{ formatLength(metres) }}</td>
            <td class="loss">{{ probeLevelText(INSERTION_LOSS, probe, decibels) }}</td>
          </tr>
        </tbody>
      </table>
    </PagedList>
    <p class="note">{{ probeLevelNote(solution.scene) }} One tone has deep nulls, so judge a barrier by its bands.</p>
  </PanelSection>
</template>

<style scoped>
.readings .loss {
  font-size: 13px;
  font-weight: 550;
}
</style>
