<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import { subtract, vec, type Vec } from '../../../src-shared/geometry/vec'
import { LAYERS } from '../../canvas/layers'
import type { Pointer } from '../../canvas/tools/tool'
import { toScene } from '../../canvas/viewport'
import { useSelectionStore } from '../../stores/selection'
import { useToolStore } from '../../stores/tool'
import { useViewStore } from '../../stores/view'
import { onResize } from '../on-resize'
import LayerCanvas from './LayerCanvas.vue'

const ZOOM_PER_WHEEL_PIXEL = 0.0015
/** A pinch arrives as a wheel with Ctrl held, in much smaller steps. */
const ZOOM_PER_PINCH_PIXEL = 0.01
const PIXELS_PER_WHEEL_LINE = 33

const view = useViewStore()
const tools = useToolStore()
const surface = useTemplateRef('surface')
/** The last pixel of a pan by the middle or right button, which works with any tool in hand. */
const panning = shallowRef<Vec | null>(null)
const cursor = computed(() => (panning.value ? 'grabbing' : (tools.session.cursor?.() ?? 'crosshair')))

onResize(surface, view.resize)

function pointerOf({ clientX, clientY, shiftKey }: MouseEvent): Pointer {
  const { left = 0, top = 0 } = surface.value?.getBoundingClientRect() ?? {}
  const pixel = vec(clientX - left, clientY - top)
  return { pixel, point: toScene(view.viewport, pixel), view: view.viewport, shift: shiftKey }
}

function press(event: PointerEvent): void {
  if (!event.isPrimary) return
  // First, so that a field being typed in commits to the selection that it belongs to.
  surface.value?.focus()
  surface.value?.setPointerCapture(event.pointerId)
  if (event.button === 0) tools.session.press?.(pointerOf(event))
  else panning.value = pointerOf(event).pixel
}

function move(event: PointerEvent): void {
  if (!event.isPrimary) return
  const pointer = pointerOf(event)
  view.pointer = pointer.point
  if (panning.value) {
    view.pan(subtract(pointer.pixel, panning.value))
    panning.value = pointer.pixel
  } else tools.session.move?.(pointer)
}

function release(event: PointerEvent): void {
  if (!event.isPrimary) return
  if (panning.value) panning.value = null
  else tools.session.release?.(pointerOf(event))
}

function abort(): void {
  panning.value = null
  tools.session.cancel?.()
}

function leave(): void {
  view.pointer = null
  useSelectionStore().hover(null)
}

function zoom(event: WheelEvent): void {
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE)
  const exponent = -pixels * (event.ctrlKey ? ZOOM_PER_PINCH_PIXEL : ZOOM_PER_WHEEL_PIXEL)
  view.zoom(Math.exp(Math.max(-0.5, Math.min(0.5, exponent))), pointerOf(event).point)
}
</script>

<template>
  <div
    ref="surface"
    class="scene-canvas"
    role="application"
    aria-label="Scene canvas"
    tabindex="0"
    :style="{ cursor }"
    @pointerdown="press"
    @pointermove="move"
    @pointerup="release"
    @pointercancel="abort"
    @pointerleave="leave"
    @dblclick="tools.session.confirm?.()"
    @wheel.prevent="zoom"
    @contextmenu.prevent
  >
    <LayerCanvas v-for="layer in LAYERS" :key="layer.id" :layer="layer" />
  </div>
</template>

<style scoped>
.scene-canvas {
  position: absolute;
  inset: 0;
  outline: none;
  touch-action: none;
}
</style>
