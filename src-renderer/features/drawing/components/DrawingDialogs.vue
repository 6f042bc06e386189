<script setup lang="ts">
import { watchEffect } from 'vue'
import { useDrawingStore } from '@renderer/features/drawing/drawing-store'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import ArrayPanel from './ArrayPanel.vue'
import FilletPanel from './FilletPanel.vue'
import GalleryDialog from './GalleryDialog.vue'
import ReceiversPanel from './ReceiversPanel.vue'

const drawing = useDrawingStore()
const tools = useToolStore()
const selection = useSelectionStore()
const points = usePointsStore()

// A panel follows the selection, and closes when that leaves it nothing to work on.
watchEffect(() => {
  const hasWork = {
    array: selection.items.some(({ kind }) => kind !== 'source'),
    fillet: points.target !== null,
    offset: selection.single !== null && selection.bodies.length === 1,
    receivers: true,
  }
  if (drawing.panel && !hasWork[drawing.panel]) drawing.panel = null
})
</script>

<template>
  <GalleryDialog v-if="tools.id === 'gallery'" @close="tools.choose('select')" />
  <ArrayPanel v-if="drawing.panel === 'array'" />
  <FilletPanel v-else-if="drawing.panel === 'fillet'" />
  <ReceiversPanel v-else-if="drawing.panel === 'receivers'" />
</template>
