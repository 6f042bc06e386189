import { isRevolved } from '@shared/document/quantities'
import { add, distance, norm, subtract, vec } from '@shared/geometry/vec'
import { formatLength } from '@shared/units/format'
import { alongRay, nearestIndex, seating, targetsOf } from '@renderer/features/drawing/snap'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import type { Pointer } from '@renderer/features/drawing/tools/tool'
import { arranged, shifting } from '@renderer/scene/arrange'
import { obstacleBounds, obstacleVertices, pivotOf } from '@renderer/scene/extents'
import { bodyOf, type Item } from '@renderer/scene/items'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { isSymmetric } from '@renderer/scene/symmetrise'
import type { Drag } from './drag'

const VERTEX_GRIP_PIXELS = 10

/** Moves the selection. What snaps is the vertex that it is held by, or else the centre of the item held; a body also seats on a wall. */
export function moveDrag(start: Pointer, grabbed: Item): Drag {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const snapping = useSnappingStore()
  const { scene } = scenes
  const { items } = selection
  const targets = targetsOf(scene, items)
  const held = bodyOf(scene, grabbed)
  const grips = [pivotOf(scene, [grabbed]), ...(held ? obstacleVertices(held) : [])]
  const nearest = nearestIndex(grips, (grip) => distance(grip, start.point), VERTEX_GRIP_PIXELS / start.view.scale)
  const grip = grips[Math.max(0, nearest)]
  const box = held && obstacleBounds(held)
  const isHeldToAxis =
    isRevolved(scene) &&
    items.every((item) => {
      const body = bodyOf(scene, item)
      return body ? isSymmetric(body) : item.kind === 'source'
    })

  return {
    label: 'move',
    move(pointer) {
      const point = add(grip, subtract(pointer.point, start.point))
      const to = pointer.shift
        ? snapping.show(alongRay(pointer.view, grip, point, 45))
        : snapping.point({ ...pointer, point }, targets)
      const moved = subtract(to, grip)
      const seat = box && snapping.isOn(pointer) && !pointer.shift ? seating(pointer.view, box, moved, targets) : moved
      const step = vec(seat.x, isHeldToAxis ? 0 : seat.y)
      scenes.put('move', norm(seat) === 0 ? scene : arranged(scene, items, shifting(step)))
      return `Δ ${formatLength(step.x)}, ${formatLength(step.y)}`
    },
  }
}
