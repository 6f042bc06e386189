<script setup lang="ts">
import AnalysisPane from './components/analysis/AnalysisPane.vue'
import CanvasPane from './components/canvas/CanvasPane.vue'
import DrawingDialogs from './components/drawing/DrawingDialogs.vue'
import ExportDialog from './components/export/ExportDialog.vue'
import DropTarget from './components/import/DropTarget.vue'
import ImportDialog from './components/import/ImportDialog.vue'
import PropertiesPanel from './components/properties/PropertiesPanel.vue'
import AwaitedPin from './components/results/AwaitedPin.vue'
import ResultsPanel from './components/results/ResultsPanel.vue'
import ShellDialogs from './components/shell/ShellDialogs.vue'
import StatusBar from './components/shell/StatusBar.vue'
import TopBar from './components/shell/TopBar.vue'
</script>

<template>
  <DropTarget class="workbench">
    <TopBar class="across" />
    <PropertiesPanel class="side left" data-fields="scene" />
    <div class="centre">
      <CanvasPane />
      <AnalysisPane data-fields="analysis" />
    </div>
    <ResultsPanel class="side right" />
    <StatusBar class="across" />
    <AwaitedPin />
    <ImportDialog />
    <DrawingDialogs />
    <ExportDialog />
    <ShellDialogs />
  </DropTarget>
</template>

<style scoped>
.workbench {
  --results-width: clamp(330px, 26.5vw, 680px);
  display: grid;
  grid-template-rows: 40px minmax(0, 1fr) 26px;
  grid-template-columns: clamp(280px, 17vw, 360px) minmax(0, 1fr) var(--results-width);
  min-width: 1000px;
  height: 100%;
}

.across {
  grid-column: 1 / -1;
}

.centre {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

.centre :deep(.stage) {
  container: stage / size;
}

/* The drawer can leave the canvas too short for one column of tools. */
@container stage (height < 470px) {
  .centre :deep(.tool-strip) {
    grid-template-columns: auto auto;
  }

  .centre :deep(.tool-strip hr) {
    display: none;
  }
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
