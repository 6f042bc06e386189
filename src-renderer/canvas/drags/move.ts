import { add, distance, subtract, vec } from '../../../src-shared/geometry/vec'
import { isRevolved } from '../../../src-shared/scene/quantities'
import { arranged, shifting } from '../../scene/arrange'
import { obstacleVertices, pivotOf } from '../../scene/extents'
import type { Item } from '../../scene/items'
import { isSymmetric } from '../../scene/symmetrise'
import { useSceneStore } from '../../stores/scene'
import { useSelectionStore } from '../../stores/selection'
import { useSnappingStore } from '../../stores/snapping'
import { formatLength } from '../../units/format'
import { alongRay, nearestIndex, targetsOf } from '../snap'
import type { Pointer } from '../tools/tool'
import type { Drag } from './drag'

const VERTEX_GRIP_PIXELS = 10

/** Moves the selection. What snaps is the vertex that it is held by, or else the centre of the item held. */
export function moveDrag(start: Pointer, grabbed: Item): Drag {
  const [scenes, selection, snapping] = [useSceneStore(), useSelectionStore(), useSnappingStore()]
  const [{ scene }, { items }] = [scenes, selection]
  const targets = targetsOf(scene, items)
  const grips = [
    pivotOf(scene, [grabbed]),
    ...(grabbed.kind === 'obstacle' ? obstacleVertices(scene.obstacles[grabbed.index]) : []),
  ]
  const nearest = nearestIndex(grips, (grip) => distance(grip, start.point), VERTEX_GRIP_PIXELS / start.view.scale)
  const grip = grips[Math.max(0, nearest)]
  const isHeldToAxis =
    isRevolved(scene) &&
    items.every(({ kind, index }) => kind === 'source' || (kind === 'obstacle' && isSymmetric(scene.obstacles[index])))

  return {
    label: 'move',
    move(pointer) {
      const point = add(grip, subtract(pointer.point, start.point))
      const to = pointer.shift
        ? snapping.show(alongRay(pointer.view, grip, point, 45))
        : snapping.point({ ...pointer, point }, targets)
      const step = vec(to.x - grip.x, isHeldToAxis ? 0 : to.y - grip.y)
      scenes.put('move', distance(to, grip) === 0 ? scene : arranged(scene, items, shifting(step)))
      return `Δ ${formatLength(step.x)}, ${formatLength(step.y)}`
    },
    click: () => selection.select([grabbed]),
  }
}
