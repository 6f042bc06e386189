<script setup lang="ts">
import { computed } from 'vue'
import { isRevolved } from '@shared/document/quantities'
import { symmetryOf } from '@shared/geometry/sketch/symmetry'
import { withObstacles } from '@renderer/scene/arrange'
import { symmetrised } from '@renderer/scene/symmetrise'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'

const scenes = useSceneStore()
const selection = useSelectionStore()
const isLopsided = computed(() => {
  const { scene } = scenes
  return isRevolved(scene) && scene.obstacles.length === 1 && symmetryOf(scene.obstacles[0]) === 'lopsided'
})

function symmetrise(): void {
  void useNoticeStore().attempt('Could not make it symmetric', async () => {
    scenes.put('make symmetric', withObstacles(scenes.scene, [0], symmetrised))
    selection.select(selection.items)
  })
}
</script>

<template>
  <button
    v-if="isLopsided"
    type="button"
    class="button small labelled outlined"
    title="Completes a half, centres a symmetric outline on the axis, or mirrors the larger half of any other"
    @click="symmetrise"
  >
    Make symmetric
  </button>
</template>
