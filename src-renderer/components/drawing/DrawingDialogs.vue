<script setup lang="ts">
import { watchEffect } from 'vue'
import { useDrawingStore } from '@renderer/stores/drawing'
import { usePointsStore } from '@renderer/stores/points'
import { useSelectionStore } from '@renderer/stores/selection'
import { useToolStore } from '@renderer/stores/tool'
import ArrayPanel from './ArrayPanel.vue'
import FilletPanel from './FilletPanel.vue'
import GalleryDialog from './GalleryDialog.vue'

const drawing = useDrawingStore()
const tools = useToolStore()
const selection = useSelectionStore()
const points = usePointsStore()

// A panel follows the selection, and closes when that leaves it nothing to work on.
watchEffect(() => {
  const hasWork =
    drawing.panel === 'fillet' ? points.target !== null : selection.items.some(({ kind }) => kind !== 'source')
  if (!hasWork) drawing.panel = null
})
</script>

<template>
  <GalleryDialog v-if="tools.id === 'gallery'" @close="tools.choose('select')" />
  <ArrayPanel v-if="drawing.panel === 'array'" />
  <FilletPanel v-else-if="drawing.panel === 'fillet'" />
</template>
