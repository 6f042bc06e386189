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
  type Painter,
} from '@renderer/canvas/painting'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from './layer'

/** A larger selection is painted without decoration, so that dragging hundreds of obstacles stays quick. */
const MOST_WITH_HALO = 50

export const selectionLayer: Layer = {
  id: 'selection',
  isEmpty: () => !useSelectionStore().hovered && useSelectionStore().items.length === 0,
  paint(painter) {
    const { hovered, items } = useSelectionStore()
    if (hovered) paintHighlight(painter, hovered, false)
    for (const item of items) paintHighlight(painter, item, true)
    if (useSelectionStore().single?.kind === 'obstacle') paintPivot(painter, items)
  },
}

function paintHighlight(painter: Painter, item: Item, selected: boolean): void {
  const { scene, inGesture } = useSceneStore()
  // The pointer may rest on an item that has just been deleted.
  if (!hasItem(scene, item)) return

  if (item.kind === 'obstacle') tracePolygon(painter, polygonOf(scene.obstacles[item.index], painter.view.scale))
  else traceCircle(painter, toScreen(painter.view, pivotOf(scene, [item])), 12)
  if (!selected) return stroke(painter, 'accent', 2)
  if (inGesture && item.kind === 'obstacle') fill(painter, `surface-${scene.obstacles[item.index].surface.type}`)
  if (useSelectionStore().items.length > MOST_WITH_HALO) return stroke(painter, 'accent', 1.5)
  // A penetrable obstacle is not tinted, since that would change the colours of the field inside it.
  if (item.kind !== 'obstacle' || scene.obstacles[item.index].surface.type !== 'penetrable')
    fill(painter, 'accent-wash')
  strokeWithHalo(painter, 'accent', 2)
}

function paintPivot(painter: Painter, items: readonly Item[]): void {
  painter.context.beginPath()
  traceSpokes(painter, toScreen(painter.view, pivotOf(useSceneStore().scene, items)), 4, [0, 5])
  stroke(painter, 'accent', 1.25)
}
