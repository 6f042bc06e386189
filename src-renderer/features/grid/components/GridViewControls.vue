<script setup lang="ts">
import { QUALITY_MEASURES } from '@shared/grid/quality'
import { GRID_COMMANDS } from '@renderer/features/grid/commands'
import { useGridMapStore } from '@renderer/features/grid/map-store'
import CommandButton from '@renderer/ui/controls/CommandButton.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'

const MAPS = optionsOf({ none: { label: 'None' }, ...QUALITY_MEASURES })
const maps = useGridMapStore()
</script>

<template>
  <span class="caption" aria-hidden="true">Map</span>
  <div class="map">
    <SelectField
      label="Quality map"
      :value="maps.measure ?? 'none'"
      :options="MAPS"
      @commit="maps.measure = $event === 'none' ? null : $event"
    />
  </div>
  <span class="spacer" />
  <CommandButton :command="GRID_COMMANDS['zoom-to-grid']"><span class="wordy">Whole grid</span></CommandButton>
  <CommandButton :command="GRID_COMMANDS['zoom-to-body']"><span class="wordy">Body</span></CommandButton>
  <CommandButton :command="GRID_COMMANDS['zoom-to-first-cell']"><span class="wordy">First cell</span></CommandButton>
</template>

<style scoped>
.caption {
  margin-right: 8px;
  font-weight: 620;
}

.map {
  flex: none;
  width: 116px;
}

@container (width < 520px) {
  .wordy {
    display: none;
  }
}
</style>
