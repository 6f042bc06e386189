import { polygonOf } from '../../scene/polygons'
import { useSceneStore } from '../../stores/scene'
import { fill, stroke, tracePolygon } from '../painting'
import type { Layer } from './layer'

export const obstaclesLayer: Layer = {
  id: 'obstacles',
  paint(frame) {
    for (const obstacle of useSceneStore().scene.obstacles) {
      tracePolygon(frame, polygonOf(obstacle, frame.view.scale))
      fill(frame, `surface-${obstacle.surface.type}`)
      stroke(frame, 'outline', 1.25)
    }
  },
}
