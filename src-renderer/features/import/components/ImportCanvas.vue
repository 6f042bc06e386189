<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import { vec } from '@shared/geometry/vec'
import { importLayer } from '@renderer/features/import/layer'
import { fitted } from '@renderer/canvas/viewport'
import { boundsOfOutlines } from '@renderer/features/import/placement'
import { useImportStore } from '@renderer/features/import/import-store'
import LayerCanvas from '@renderer/canvas/LayerCanvas.vue'
import { onResize } from '@renderer/ui/on-resize'

const FILLED_SHARE = 0.84
const imports = useImportStore()
const size = shallowRef({ width: 0, height: 0 })
onResize(useTemplateRef('sheet'), (width, height) => (size.value = { width, height }))

const view = computed(() =>
  fitted({ centre: vec(0, 0), scale: 1, ...size.value }, boundsOfOutlines(imports.outlines), FILLED_SHARE),
)
</script>

<template>
  <div ref="sheet" class="sheet" role="img" aria-label="Preview of the outlines">
    <LayerCanvas :layer="importLayer" :viewport="view" />
    <p class="note">○ corner &ensp; + the scene’s origin</p>
  </div>
</template>

<style scoped>
.sheet {
  position: absolute;
  inset: 0;
}

p {
  position: absolute;
  bottom: 6px;
  left: 10px;
}
</style>
