<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { Layer } from './layers/layer'
import { usePalette } from './palette'
import type { Viewport } from './viewport'
import { useViewStore } from './view-store'

/** Each layer has a canvas of its own, so that a hover does not repaint a million grid lines. */
const { layer, viewport } = defineProps<{ layer: Layer; viewport?: Viewport }>()
const canvas = useTemplateRef('canvas')
const palette = usePalette()
const views = useViewStore()
const empty = computed(() => layer.isEmpty?.() ?? false)

watchPostEffect(() => {
  const view = viewport ?? views.viewport
  const context = canvas.value?.getContext('2d')
  if (!context || view.width === 0) return
  if (empty.value) return void Object.assign(context.canvas, { width: 1, height: 1 })
  const [width, height] = [view.width, view.height].map((length) => Math.round(length * devicePixelRatio))
  if (context.canvas.width !== width) context.canvas.width = width
  if (context.canvas.height !== height) context.canvas.height = height
  context.reset()
  context.scale(width / view.width, height / view.height)
  context.lineJoin = context.lineCap = 'round'
  layer.paint({ context, view, colour: palette.value })
})
</script>

<template>
  <canvas ref="canvas" :hidden="empty" :class="{ stale: layer.isStale?.() }" :data-layer="layer.id" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
