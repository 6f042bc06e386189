<script setup lang="ts">
import { MAP_TONES } from '@shared/analyses/bands/band-map'
import { useBandMapStore } from '@renderer/features/results/band-map-store'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { History, Info } from '@lucide/vue'
import { computed } from 'vue'
import { canvasContent } from '@renderer/app/analyses'
import { useFieldStore } from '@renderer/features/results/field-store'
import { useGridPreviewStore } from '@renderer/features/results/grid-preview-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'

const bandMap = useBandMapStore()
const field = useFieldStore()
const preview = useGridPreviewStore()
const scenes = useSceneStore()
const solutions = useSolutionStore()
const workspace = useWorkspaceStore()

const badge = computed((): { text: string; isStale?: boolean } | null => {
  if (workspace.id === 'grid')
    return scenes.scene.obstacles.length === 0 ? { text: 'Draw an outline, or drop an airfoil file here' } : null
  const content = canvasContent()
  if (content) return content.badge?.() ?? null
  if (preview.previews && !solutions.current) return { text: 'Grid only, not solved' }
  if (solutions.stale && solutions.activity !== 'drafting') return { text: 'Results out of date', isStale: true }
  if (bandMap.solvedCount !== null) return { text: `Solving the band: tone ${bandMap.solvedCount + 1} of ${MAP_TONES}` }
  if (scenes.scene.obstacles.length === 0) return { text: 'Pick a tool on the left and draw an obstacle' }
  return field.state === 'unresolved'
    ? { text: 'Zoom in to see the field: its waves are too short for this view' }
    : null
})
</script>

<template>
  <p v-if="badge" class="canvas-badge floating" :class="{ caution: badge.isStale }">
    <component :is="badge.isStale ? History : Info" :size="14" /> {{ badge.text }}
  </p>
</template>

<style scoped>
.canvas-badge {
  display: flex;
  gap: 6px;
  align-items: center;
  padding: 5px 10px;
  color: var(--text-soft);
  font-weight: 500;
}

.canvas-badge.caution {
  background: var(--caution-soft);
  color: var(--caution);
}
</style>
