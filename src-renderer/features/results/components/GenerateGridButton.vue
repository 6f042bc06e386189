<script setup lang="ts">
import { Grid3x3 } from '@lucide/vue'
import { useGridPreviewStore } from '@renderer/features/results/grid-preview-store'
import { useSceneStore } from '@renderer/scene/scene-store'

const preview = useGridPreviewStore()
const scenes = useSceneStore()
</script>

<template>
  <button
    type="button"
    class="button small labelled outlined"
    title="Draw the grids and judge them, without solving"
    :disabled="preview.busy || scenes.scene.obstacles.length === 0"
    @click="preview.generate"
  >
    <Grid3x3 :size="14" /> <slot>Generate grid</slot>
  </button>
</template>
