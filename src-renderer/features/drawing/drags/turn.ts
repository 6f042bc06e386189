import { degrees, subtract, turn } from '@shared/geometry/vec'
import { arranged, turning } from '@renderer/scene/arrange'
import { pivotOf } from '@renderer/scene/extents'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { formatNumber } from '@shared/units/format'
import type { Cage } from '@renderer/features/drawing/handles'
import { paintHandle, stroke, tracePolygon } from '@renderer/canvas/painting'
import type { Pointer } from '@renderer/features/drawing/tools/tool'
import type { Drag } from './drag'
import { bodyOf } from '@renderer/scene/items'

/** One obstacle snaps by its own rotation; several, by the angle turned. */
export function turnDrag(start: Pointer, { obstacle }: Cage): Drag {
  const scenes = useSceneStore()
  const { scene } = scenes
  const { items } = useSelectionStore()
  const pivot = pivotOf(scene, items)
  const initial = obstacle?.rotation ?? 0

  return {
    label: 'turn',
    move(pointer) {
      const swept = degrees(turn(subtract(start.point, pivot), subtract(pointer.point, pivot)))
      const angle = useSnappingStore().angle(pointer, initial + swept)
      scenes.put('turn', angle === initial ? scene : arranged(scene, items, turning(pivot, angle - initial)))
      return `${formatNumber(obstacle ? (bodyOf(scenes.scene, items[0])?.rotation ?? 0) : angle)}°`
    },
    paint(painter, pointer) {
      tracePolygon(painter, [pivot, pointer.point], false)
      stroke(painter, 'accent', 1, [4, 4])
      paintHandle(painter, pivot)
    },
  }
}
