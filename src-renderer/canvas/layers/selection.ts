import { pivotOf } from '@renderer/scene/extents'
import { hasItem, type Item } from '@renderer/scene/items'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import {
  fill,
  stroke,
  strokeWithHalo,
  traceCircle,
  tracePolygon,
  traceSpokes,
  type Frame,
} from '@renderer/canvas/painting'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from './layer'

/** More are painted plainly, which keeps a drag of hundreds quick. */
const MOST_WITH_HALO = 50

export const selectionLayer: Layer = {
  id: 'selection',
  isEmpty: () => !useSelectionStore().hovered && useSelectionStore().items.length === 0,
  paint(frame) {
    const { hovered, items } = useSelectionStore()
    if (hovered) paintHighlight(frame, hovered, false)
    for (const item of items) paintHighlight(frame, item, true)
    if (useSelectionStore().single?.kind === 'obstacle') paintPivot(frame, items)
  },
}

function paintHighlight(frame: Frame, item: Item, selected: boolean): void {
  const { scene, inGesture } = useSceneStore()
  // The pointer may rest on an item that has just been deleted.
  if (!hasItem(scene, item)) return

  if (item.kind === 'obstacle') tracePolygon(frame, polygonOf(scene.obstacles[item.index], frame.view.scale))
  else traceCircle(frame, toScreen(frame.view, pivotOf(scene, [item])), 12)
  if (!selected) return stroke(frame, 'accent', 2)
  if (inGesture && item.kind === 'obstacle') fill(frame, `surface-${scene.obstacles[item.index].surface.type}`)
  if (useSelectionStore().items.length > MOST_WITH_HALO) return stroke(frame, 'accent', 1.5)
  // A wash would falsify the colours of the field inside.
  if (item.kind !== 'obstacle' || scene.obstacles[item.index].surface.type !== 'penetrable') fill(frame, 'accent-wash')
  strokeWithHalo(frame, 'accent', 2)
}

function paintPivot(frame: Frame, items: readonly Item[]): void {
  frame.context.beginPath()
  traceSpokes(frame, toScreen(frame.view, pivotOf(useSceneStore().scene, items)), 4, [0, 5])
  stroke(frame, 'accent', 1.25)
}
