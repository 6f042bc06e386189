import { computed } from 'vue'
import type { Obstacle, Scene } from '@shared/document/schema'
import { isFilling } from '@shared/model/surface-choices'
import { paintBody, paintTints } from '@renderer/canvas/body-painting'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import type { Layer } from './layer'

/** Obstacles being dragged are painted on the selection's layer, so that a drag does not repaint everything else. */
const resting = computed((before?: { scene: Scene; obstacles: Obstacle[] }) => {
  const { scene, inGesture } = useSceneStore()
  if (!inGesture) return { scene, obstacles: scene.obstacles }
  const moving = new Set(useSelectionStore().bodies.map(({ index }) => index))
  const now = scene.obstacles.filter((_, index) => !moving.has(index))
  const isSame = now.length === before?.obstacles.length && now.every((one, i) => one === before.obstacles[i])
  return isSame ? before : { scene, obstacles: now }
})

/** It lies under the field, and so shows only where that does not. */
export const tintsLayer: Layer = {
  id: 'tints',
  isEmpty: () => !resting.value.obstacles.some(({ surface, parts }) => parts || isFilling(surface)),
  paint(painter) {
    const { scene, obstacles } = resting.value
    for (const obstacle of obstacles) paintTints(painter, scene, obstacle)
  },
}

export const obstaclesLayer: Layer = {
  id: 'obstacles',
  paint(painter) {
    const { scene, obstacles } = resting.value
    for (const obstacle of obstacles) paintBody(painter, scene, obstacle)
  },
}
