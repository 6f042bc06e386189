<script setup lang="ts">
import AnalysisListBar from '@renderer/features/analysis/components/AnalysisListBar.vue'
import { useGridSettingsStore } from '@renderer/features/grid/settings-store'
import ItemInspector from '@renderer/features/properties/ItemInspector.vue'
import GridControls from './GridControls.vue'

const asked = useGridSettingsStore()
</script>

<template>
  <aside aria-label="Grid settings">
    <AnalysisListBar class="saved" :list="asked.saved" />
    <GridControls />
    <ItemInspector />
  </aside>
</template>

<style scoped>
.saved {
  min-height: 36px;
}

/* The panel is too narrow for a row of names. */
.saved :deep(.names) {
  flex-wrap: wrap;
  overflow: hidden;
}

.saved :deep(.names > *) {
  max-width: 100%;
}
</style>
