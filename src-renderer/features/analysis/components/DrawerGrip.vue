<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { LEAST_DRAWER_HEIGHT, useAnalysisStore } from '@renderer/features/analysis/drawer-store'

/** What the bars and the canvas keep of the window's height, as in the drawer's style. */
const KEPT = 240
const KEY_STEP = 24

const analysis = useAnalysisStore()
const grip = useTemplateRef('grip')
const drawer = (): DOMRect => grip.value?.parentElement?.getBoundingClientRect() ?? new DOMRect()

function resize(height: number): void {
  analysis.height = Math.round(Math.max(LEAST_DRAWER_HEIGHT, Math.min(innerHeight - KEPT, height)))
}

function drag({ pointerId, clientY }: PointerEvent): void {
  if (grip.value?.hasPointerCapture(pointerId)) resize(drawer().bottom - clientY)
}
</script>

<template>
  <div
    ref="grip"
    class="grip"
    role="separator"
    tabindex="0"
    aria-label="Height of the panel"
    :aria-valuenow="analysis.height"
    :aria-valuemin="LEAST_DRAWER_HEIGHT"
    @pointerdown="grip?.setPointerCapture($event.pointerId)"
    @pointermove="drag"
    @keydown.up.prevent.stop="resize(drawer().height + KEY_STEP)"
    @keydown.down.prevent.stop="resize(drawer().height - KEY_STEP)"
  />
</template>

<style scoped>
.grip {
  position: absolute;
  inset: -3px 0 auto;
  z-index: 1;
  height: 6px;
  cursor: row-resize;
  touch-action: none;
}

.grip:hover {
  background: var(--accent-wash);
}
</style>
