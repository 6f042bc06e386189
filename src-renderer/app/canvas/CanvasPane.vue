<script setup lang="ts">
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import MapLegend from '@renderer/features/grid/components/MapLegend.vue'
import { RULER_PIXELS } from '@renderer/canvas/layers/rulers'
import NoticeToast from '@renderer/ui/NoticeToast.vue'
import CanvasBadge from './CanvasBadge.vue'
import ColourBar from './ColourBar.vue'
import IncidenceDial from '@renderer/features/drawing/components/IncidenceDial.vue'
import CanvasNarration from '@renderer/features/drawing/components/CanvasNarration.vue'
import ScaleBar from '@renderer/canvas/ScaleBar.vue'
import SceneCanvas from './SceneCanvas.vue'
import ToolStrip from '@renderer/features/drawing/components/ToolStrip.vue'
import ViewBar from './ViewBar.vue'
import MaterialLegend from '@renderer/canvas/MaterialLegend.vue'

const workspace = useWorkspaceStore()
</script>

<template>
  <main class="canvas-pane">
    <ViewBar />
    <div class="stage" :style="{ '--ruler': `${RULER_PIXELS}px` }">
      <SceneCanvas />
      <CanvasNarration />
      <ToolStrip class="tools" />
      <CanvasBadge class="passive badge" />
      <MapLegend v-if="workspace.id === 'grid'" class="passive colours" />
      <template v-else>
        <IncidenceDial class="incidence" />
        <MaterialLegend class="passive materials" />
        <ScaleBar class="passive scale" />
        <ColourBar class="passive colours" />
      </template>
      <NoticeToast />
    </div>
  </main>
</template>

<style scoped>
.canvas-pane {
  display: grid;
  grid-template-rows: 36px minmax(0, 1fr);
  grid-template-columns: minmax(0, 1fr);
}

.stage {
  position: relative;
  overflow: hidden;
  background: var(--canvas);
}

.tools {
  position: absolute;
  top: calc(var(--ruler) + 8px);
  left: calc(var(--ruler) + 8px);
}

.passive {
  position: absolute;
  pointer-events: none;
}

.badge {
  top: calc(var(--ruler) + 8px);
  left: 50%;
  translate: -50%;
}

.incidence {
  position: absolute;
  top: calc(var(--ruler) + 8px);
  right: 10px;
}

.scale {
  bottom: 10px;
  left: calc(var(--ruler) + 8px);
}

/* Beside the tools, which reach this far down while an analysis is open. */
.materials {
  bottom: 44px;
  left: calc(var(--ruler) + 52px);
}

.colours {
  right: 10px;
  bottom: 10px;
}
</style>
