<script setup lang="ts">
import { computed } from 'vue'
import { obstacleName } from '@shared/text/scene-names'
import { applyEdit } from '@renderer/features/drawing/commands/parts'
import { largestOf, withObstaclesAsParts } from '@renderer/scene/part-edits'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useNoticeStore } from '@renderer/ui/notices-store'

/** Where two obstacles overlap, offers to make the smaller a part of the larger. */
const scenes = useSceneStore()
const solutions = useSolutionStore()

const offer = computed(() => {
  const { scene, inGesture } = scenes
  const { obstacles } = scene
  for (const { path, other } of inGesture ? [] : solutions.issues) {
    const [, index] = path
    if (typeof index !== 'number' || other === undefined || !obstacles[index] || !obstacles[other]) continue
    const host = largestOf(scene, [other, index])
    const guest = host === index ? other : index
    const [part, whole] = [guest, host].map((i) => obstacleName(obstacles[i], i))
    return { host, guest, text: `Make ${part} a part of ${whole}` }
  }
  return null
})

function join({ host, guest }: { host: number; guest: number }): void {
  void useNoticeStore().attempt('It cannot be made a part', () =>
    applyEdit('make part', (scene) => withObstaclesAsParts(scene, host, [guest])),
  )
}
</script>

<template>
  <button v-if="offer" type="button" class="button small labelled outlined" @click="join(offer)">
    <span class="truncated">{{ offer.text }}</span>
  </button>
</template>

<style scoped>
button {
  max-width: 100%;
}
</style>
