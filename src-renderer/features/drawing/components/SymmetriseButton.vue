<script setup lang="ts">
import { computed } from 'vue'
import { isRevolved } from '@shared/document/quantities'
import { symmetryOf } from '@shared/geometry/sketch/symmetry'
import { withBodies } from '@renderer/scene/arrange'
import { clearsAxis, symmetrised } from '@renderer/scene/symmetrise'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { bodyOf, itemsAndPartsOf, outermost } from '@renderer/scene/items'

const scenes = useSceneStore()
const selection = useSelectionStore()
/** Those that are neither symmetric nor rings. A half that rests on the axis is most likely to be completed. */
const lopsided = computed(() => {
  const { scene } = scenes
  return (isRevolved(scene) ? itemsAndPartsOf(scene) : []).filter((item) => {
    const body = bodyOf(scene, item)
    return body && symmetryOf(body) === 'lopsided' && !clearsAxis(body)
  })
})

function symmetrise(): void {
  void useNoticeStore().attempt('Could not make it symmetric', async () => {
    scenes.put('make symmetric', withBodies(scenes.scene, outermost(lopsided.value), symmetrised), true)
    selection.select(selection.items)
  })
}
</script>

<template>
  <button
    v-if="lopsided.length > 0"
    type="button"
    class="button small labelled outlined"
    title="Completes a half, centres a symmetric outline on the axis, or mirrors the larger half of any other"
    @click="symmetrise"
  >
    Make symmetric
  </button>
</template>
