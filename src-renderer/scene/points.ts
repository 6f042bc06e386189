import type { Obstacle, Scene, Shape } from '../../src-shared/scene/schema'
import { hasPoints, type PointShape } from '../../src-shared/sketch/segments'
import type { Vertex } from '../../src-shared/sketch/vertices'
import { withForm, withObstacles } from './arrange'
import { shapeVertices } from './extents'
import type { Item } from './items'

/** An obstacle whose points can be edited. */
export interface Editable {
  index: number
  obstacle: Obstacle
  shape: PointShape
  vertices: Vertex[]
}

export function editableOf(scene: Scene, item: Item | null): Editable | null {
  const obstacle = item?.kind === 'obstacle' ? scene.obstacles.at(item.index) : undefined
  if (!item || !obstacle || !hasPoints(obstacle.shape)) return null
  const vertices = shapeVertices(obstacle.shape)
  return vertices.length > 0 ? { index: item.index, obstacle, shape: obstacle.shape, vertices } : null
}

/** The obstacle no longer follows the gallery's parameters, if it did. */
export function withShape(scene: Scene, index: number, shape: Shape): Scene {
  return withObstacles(scene, [index], (obstacle) => withForm(obstacle, { shape }))
}
