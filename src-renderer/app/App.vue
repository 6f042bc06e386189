<script setup lang="ts">
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import GridPanel from '@renderer/features/grid/components/GridPanel.vue'
import QualityPanel from '@renderer/features/grid/components/QualityPanel.vue'
import AnalysisPane from './AnalysisPane.vue'
import CanvasPane from './canvas/CanvasPane.vue'
import DrawingDialogs from '@renderer/features/drawing/components/DrawingDialogs.vue'
import ExportDialog from '@renderer/features/export/components/ExportDialog.vue'
import DropTarget from '@renderer/features/import/components/DropTarget.vue'
import ImportDialog from '@renderer/features/import/components/ImportDialog.vue'
import PropertiesPanel from '@renderer/features/properties/PropertiesPanel.vue'
import AwaitedPin from '@renderer/features/results/components/AwaitedPin.vue'
import ResultsPanel from '@renderer/features/results/components/ResultsPanel.vue'
import ShellDialogs from './shell/ShellDialogs.vue'
import StatusBar from './shell/StatusBar.vue'
import TopBar from './shell/TopBar.vue'
import OffsetPanel from '@renderer/features/properties/OffsetPanel.vue'
import { useDrawingStore } from '@renderer/features/drawing/drawing-store'

const drawing = useDrawingStore()
const workspace = useWorkspaceStore()
</script>

<template>
  <DropTarget class="workbench" :class="workspace.id">
    <TopBar class="across" />
    <GridPanel v-if="workspace.id === 'grid'" class="side left" data-panel data-fields="scene" />
    <PropertiesPanel v-else class="side left" data-panel data-fields="scene" />
    <div class="centre">
      <CanvasPane data-panel />
      <AnalysisPane v-if="workspace.id === 'scattering'" class="drawer" data-panel data-fields="analysis" />
      <QualityPanel v-if="workspace.id === 'grid'" class="side right" data-panel />
      <ResultsPanel v-else class="side right" data-panel />
    </div>
    <StatusBar class="across" />
    <AwaitedPin />
    <ImportDialog />
    <DrawingDialogs />
    <OffsetPanel v-if="drawing.panel === 'offset'" />
    <ExportDialog />
    <ShellDialogs />
  </DropTarget>
</template>

<style scoped>
.workbench {
  --results-width: clamp(330px, 26.5vw, 680px);
  display: grid;
  grid-template-rows: 40px minmax(0, 1fr) 26px;
  grid-template-columns: clamp(280px, 17vw, 360px) minmax(0, 1fr);
  min-width: 1000px;
  height: 100%;
}

.workbench.grid {
  --results-width: clamp(290px, 22vw, 480px);
}

.across {
  grid-column: 1 / -1;
}

.centre {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) var(--results-width);
}

.drawer {
  grid-area: 2 / 1;
}

/* An open analysis is what the job is about, so its plot takes the width of the results as well. */
.drawer.open {
  grid-column: 1 / -1;
}

.drawer.enlarged {
  grid-row: 1 / -1;
}

.drawer.open + .right {
  grid-row: 1;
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
  grid-area: 1 / 2 / -1;
  container: results / size;
  border-left: 1px solid var(--border);
}
</style>
