<script setup lang="ts">
import NoticeToast from '../shell/NoticeToast.vue'
import CanvasBadge from './CanvasBadge.vue'
import ColourBar from './ColourBar.vue'
import IncidenceDial from './IncidenceDial.vue'
import ScaleBar from './ScaleBar.vue'
import SceneCanvas from './SceneCanvas.vue'
import ToolStrip from './ToolStrip.vue'
import ViewBar from './ViewBar.vue'
</script>

<template>
  <main class="canvas-pane">
    <ViewBar />
    <div class="stage">
      <SceneCanvas />
      <ToolStrip class="tools" />
      <CanvasBadge class="passive badge" />
      <IncidenceDial class="passive incidence" />
      <ScaleBar class="passive scale" />
      <ColourBar class="passive colours" />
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
  top: 10px;
  left: 10px;
}

.passive {
  position: absolute;
  pointer-events: none;
}

.badge {
  top: 10px;
  left: 50%;
  translate: -50%;
}

.incidence {
  top: 10px;
  right: 10px;
}

.scale {
  bottom: 10px;
  left: 10px;
}

.colours {
  right: 10px;
  bottom: 10px;
}
</style>
