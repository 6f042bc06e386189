<script setup lang="ts">
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { subtract, vec, type Vec } from '@shared/geometry/vec'
import { LAYERS } from '@renderer/app/layers'
import type { Pointer } from '@renderer/features/drawing/tools/tool'
import { toScene } from '@renderer/canvas/viewport'
import { spaceHeld } from '@renderer/app/commands/keyboard'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { onResize } from '@renderer/ui/on-resize'
import { useNudging } from '@renderer/features/drawing/nudging'
import LayerCanvas from '@renderer/canvas/LayerCanvas.vue'

const ZOOM_PER_WHEEL_PIXEL = 0.0015
/** A pinch arrives as a wheel with Ctrl held, in much smaller steps. */
const ZOOM_PER_PINCH_PIXEL = 0.01
const PIXELS_PER_WHEEL_LINE = 33

const view = useViewStore()
const workspace = useWorkspaceStore()
const tools = useToolStore()
const surface = useTemplateRef('surface')
const nudging = useNudging()
/** The last pixel of a pan by Space, or by the middle or right button, which works with any tool in hand. */
const panning = shallowRef<Vec | null>(null)
const cursor = computed(() =>
  panning.value ? 'grabbing' : spaceHeld.value ? 'grab' : (tools.session.cursor?.() ?? 'crosshair'),
)

/** While a button is down: a change of Shift or Alt then acts at once, without waiting for the pointer to move. */
let held: Pointer | null = null

onResize(surface, view.resize)
// The canvas takes the focus, so that Enter and the arrows reach a tool that was picked from the strip.
watch(
  () => tools.id,
  () => surface.value?.focus(),
  { flush: 'post' },
)

function pointerOf({ clientX, clientY, shiftKey, altKey }: MouseEvent): Pointer {
  const { left = 0, top = 0 } = surface.value?.getBoundingClientRect() ?? {}
  const pixel = vec(clientX - left, clientY - top)
  return { pixel, point: toScene(view.viewport, pixel), view: view.viewport, shift: shiftKey, free: altKey }
}

function press(event: PointerEvent): void {
  if (!event.isPrimary) return
  // The focus moves first, so that a field being typed in commits before the selection changes.
  surface.value?.focus()
  surface.value?.setPointerCapture(event.pointerId)
  nudging.stop()
  held = pointerOf(event)
  if (event.button === 0 && !spaceHeld.value) tools.session.press?.(held)
  else panning.value = held.pixel
}

function move(event: PointerEvent): void {
  if (!event.isPrimary) return
  const pointer = pointerOf(event)
  view.pointer = pointer.point
  held &&= pointer
  if (panning.value) {
    view.pan(subtract(pointer.pixel, panning.value))
    panning.value = pointer.pixel
  } else tools.session.move?.(pointer)
}

function release(event: PointerEvent): void {
  if (!event.isPrimary) return
  held = null
  if (panning.value) panning.value = null
  else tools.session.release?.(pointerOf(event))
}

function abort(): void {
  panning.value = held = null
  tools.session.cancel?.()
}

function leave(): void {
  view.pointer = null
  useSelectionStore().hover(null)
  useSnappingStore().clear()
}

function key(event: KeyboardEvent): void {
  const isDown = event.type === 'keydown'
  if (held && ['Shift', 'Alt'].includes(event.key)) {
    if (!panning.value) tools.session.move?.({ ...held, shift: event.shiftKey, free: event.altKey })
  } else if (!(isDown ? nudging.press(event) : nudging.release(event))) return
  event.preventDefault()
}

function zoom(event: WheelEvent): void {
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE)
  const exponent = -pixels * (event.ctrlKey ? ZOOM_PER_PINCH_PIXEL : ZOOM_PER_WHEEL_PIXEL)
  view.zoom(Math.exp(Math.max(-0.5, Math.min(0.5, exponent))), pointerOf(event).point)
}
</script>

<template>
  <div
    id="scene-canvas"
    ref="surface"
    class="scene-canvas"
    role="application"
    aria-label="Scene canvas"
    aria-describedby="canvas-keys"
    tabindex="0"
    :style="{ cursor }"
    @pointerdown="press"
    @pointermove="move"
    @pointerup="release"
    @pointercancel="abort"
    @pointerleave="leave"
    @dblclick="tools.session.doubleClick?.(pointerOf($event))"
    @keydown="key"
    @keyup="key"
    @blur="nudging.stop"
    @wheel.prevent="zoom"
    @contextmenu.prevent
  >
    <LayerCanvas v-for="layer in LAYERS[workspace.id]" :key="layer.id" :layer="layer" />
  </div>
</template>

<style scoped>
.scene-canvas {
  position: absolute;
  inset: 0;
  outline: none;
  touch-action: none;
}

/* The layers would cover an outline. */
.scene-canvas:focus-visible::after {
  position: absolute;
  inset: 0;
  border: 1px solid var(--accent);
  content: '';
}
</style>
