<script setup lang="ts">
import { computed } from 'vue'
import { GRID_COMMANDS } from '@renderer/features/grid/commands'
import { gridStatus } from '@renderer/features/grid/status'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import StatusBanner from '@renderer/ui/controls/StatusBanner.vue'

const status = computed(gridStatus)
</script>

<template>
  <StatusBanner aria-label="Grid status" :tone="status.tone" :icon="status.icon" :headline="status.headline">
    <p v-for="detail in status.details" :key="detail">{{ detail }}</p>
    <template #aside>
      <CommandButton v-if="GRID_COMMANDS['stop-grid'].enabled()" class="small" :command="GRID_COMMANDS['stop-grid']"
        >Stop</CommandButton
      >
      <CommandButton
        v-else-if="GRID_COMMANDS['generate-grid'].enabled()"
        class="small outlined"
        :command="GRID_COMMANDS['generate-grid']"
        >Generate</CommandButton
      >
    </template>
  </StatusBanner>
</template>
