import { computed } from 'vue'
import type { Obstacle } from '@shared/document/schema'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { fill, stroke, strokeWithHalo, tracePolygon } from '@renderer/canvas/painting'
import type { Layer } from './layer'

/** Obstacles being dragged are painted on the selection's layer, so that a drag does not repaint everything else. */
const resting = computed((before: Obstacle[] = []) => {
  const { scene, inGesture } = useSceneStore()
  const now = inGesture
    ? scene.obstacles.filter((_, index) => !useSelectionStore().has({ kind: 'obstacle', index }))
    : scene.obstacles
  return now.length === before.length && now.every((obstacle, i) => obstacle === before[i]) ? before : now
})

export const obstaclesLayer: Layer = {
  id: 'obstacles',
  paint(painter) {
    for (const obstacle of resting.value) {
      tracePolygon(painter, polygonOf(obstacle, painter.view.scale))
      fill(painter, `surface-${obstacle.surface.type}`)
      if (obstacle.surface.type === 'penetrable') strokeWithHalo(painter, 'outline', 1.25)
      else stroke(painter, 'outline', 1.25)
    }
  },
}
