import { isRevolved } from '@shared/document/quantities'
import type { Obstacle, Scene, Shape } from '@shared/document/schema'
import { mirroredEdits, plainEdits, type PointEdits } from '@shared/geometry/sketch/mirrored-edits'
import { hasPoints, type PointShape } from '@shared/geometry/sketch/segments'
import type { Vertex } from '@shared/geometry/sketch/vertices'
import { withForm, withBodies } from './arrange'
import { shapeVertices } from './extents'
import { bodyOf, type Item } from './items'
import { withEditMirrored } from './revolved'
import { isSymmetric } from './symmetrise'

/** An obstacle or a part whose points can be edited. */
export interface Editable {
  item: Item
  obstacle: Obstacle
  shape: PointShape
  vertices: Vertex[]
  /** On a body of revolution they act on both halves. */
  edits: PointEdits
}

export function editableOf(scene: Scene, item: Item | null): Editable | null {
  const obstacle = bodyOf(scene, item)
  if (!item || !obstacle || !hasPoints(obstacle.shape)) return null
  const vertices = shapeVertices(obstacle.shape)
  if (vertices.length === 0) return null
  const { shape } = obstacle
  const edits = isRevolved(scene) && isSymmetric(obstacle) ? mirroredEdits(shape, obstacle) : plainEdits(shape)
  return { item, obstacle, shape, vertices, edits }
}

/** The obstacle no longer follows the gallery's parameters, if it did. */
export function withShape(scene: Scene, item: Item, shape: Shape): Scene {
  return withBodies(scene, [item], (obstacle) => {
    const edited = withForm(obstacle, { shape })
    return isRevolved(scene) ? withEditMirrored(obstacle, edited) : edited
  })
}
