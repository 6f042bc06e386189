import { degrees, subtract, turn } from '../../../src-shared/geometry/vec'
import { arranged, turning } from '../../scene/arrange'
import { pivotOf } from '../../scene/extents'
import { useSceneStore } from '../../stores/scene'
import { useSelectionStore } from '../../stores/selection'
import { useSnappingStore } from '../../stores/snapping'
import { formatNumber } from '../../units/format'
import type { Cage } from '../handles'
import { paintHandle, stroke, tracePolygon } from '../painting'
import type { Pointer } from '../tools/tool'
import type { Drag } from './drag'

/** One obstacle snaps by its own rotation; several, by the angle turned. */
export function turnDrag(start: Pointer, { obstacle }: Cage): Drag {
  const scenes = useSceneStore()
  const [{ scene }, { items }] = [scenes, useSelectionStore()]
  const pivot = pivotOf(scene, items)
  const initial = obstacle?.rotation ?? 0

  return {
    label: 'turn',
    move(pointer) {
      const swept = degrees(turn(subtract(start.point, pivot), subtract(pointer.point, pivot)))
      const angle = useSnappingStore().angle(pointer, initial + swept)
      scenes.put('turn', angle === initial ? scene : arranged(scene, items, turning(pivot, angle - initial)))
      return `${formatNumber(obstacle ? (scenes.scene.obstacles[items[0].index].rotation ?? 0) : angle)}°`
    },
    paint(frame, pointer) {
      tracePolygon(frame, [pivot, pointer.point], false)
      stroke(frame, 'accent', 1, [4, 4])
      paintHandle(frame, pivot)
    },
  }
}
