<script setup lang="ts">
import { computed } from 'vue'
import type { Obstacle, Surface, WallSurface } from '@shared/document/schema'
import { isFilling } from '@shared/model/surface-choices'
import { edgesName } from '@shared/text/scene-names'
import { edgeOfExactly, edgeOfPiece, withEdgeSurface } from '@renderer/scene/edge-edits'
import { useSelectionStore } from '@renderer/scene/selection-store'
import SurfaceEditor from './SurfaceEditor.vue'

/** The surface of the selected edges. */
const { body } = defineProps<{ body: Obstacle }>()
const emit = defineEmits<{ commit: [body: Obstacle] }>()
const selection = useSelectionStore()

const surfaces = computed(() => selection.edges.map((piece) => body.edges?.[edgeOfPiece(body, piece)]?.surface))
const differ = computed(() => new Set(surfaces.value.map((surface) => JSON.stringify(surface))).size > 1)
const edge = computed(() => edgeOfExactly(body, selection.edges))

const isWall = (surface: Surface): surface is WallSurface => !isFilling(surface)

function give(surface: Surface | null): void {
  if (!surface || isWall(surface)) emit('commit', withEdgeSurface(body, selection.edges, surface))
}
</script>

<template>
  <div class="edge-editor" data-edge-editor>
    <SurfaceEditor
      :key="String(selection.edges)"
      :surface="surfaces[0]"
      role="edge"
      label="Edge surface"
      :caption="edgesName(selection.edges)"
      absent="As the rest"
      :path="edge < 0 ? null : ['edges', edge, 'surface']"
      @commit="give"
      @clear="give(null)"
    />
    <p v-if="differ" class="note">Their surfaces differ; this is the first one's.</p>
    <p v-if="!('points' in body.shape) && body.shape.type !== 'path'" class="note">
      This outline is one edge. To divide it, convert it to points.
    </p>
  </div>
</template>

<style scoped>
.edge-editor {
  display: grid;
  gap: 4px;
  padding-bottom: 7px;
  margin-bottom: 3px;
  border-bottom: 1px solid var(--border);
}
</style>
