<script setup lang="ts">
import CanvasPane from './components/canvas/CanvasPane.vue'
import DropTarget from './components/import/DropTarget.vue'
import ImportDialog from './components/import/ImportDialog.vue'
import PropertiesPanel from './components/properties/PropertiesPanel.vue'
import ResultsPanel from './components/results/ResultsPanel.vue'
import StatusBar from './components/shell/StatusBar.vue'
import TopBar from './components/shell/TopBar.vue'
import UnsavedDialog from './components/shell/UnsavedDialog.vue'
</script>

<template>
  <DropTarget class="workbench">
    <TopBar class="across" />
    <PropertiesPanel class="side left" />
    <CanvasPane />
    <ResultsPanel class="side right" />
    <StatusBar class="across" />
    <ImportDialog />
    <UnsavedDialog />
  </DropTarget>
</template>

<style scoped>
.workbench {
  --results-width: clamp(330px, 26.5vw, 540px);
  display: grid;
  grid-template-rows: 40px minmax(0, 1fr) 26px;
  grid-template-columns: clamp(272px, 17vw, 320px) minmax(0, 1fr) var(--results-width);
  min-width: 1000px;
  height: 100%;
}

.across {
  grid-column: 1 / -1;
}

.side {
  overflow: hidden auto;
  background: var(--panel);
}

.left {
  border-right: 1px solid var(--border);
}

.right {
  border-left: 1px solid var(--border);
}
</style>
