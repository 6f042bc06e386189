import { pivotOf } from '@renderer/scene/extents'
import { bodyOf, hasItem, type Item } from '@renderer/scene/items'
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
import { paintBody, traceLines } from '@renderer/canvas/body-painting'
import { isFilling } from '@shared/model/surface-choices'
import { isSkin } from '@shared/figures/bodies/looks'
import { sectionOf } from '@shared/figures/bodies/section'
import { isRevolved } from '@shared/document/quantities'

/** A larger selection is painted without decoration, so that dragging hundreds of obstacles stays quick. */
const MOST_WITH_HALO = 50

export const selectionLayer: Layer = {
  id: 'selection',
  isEmpty: () => !useSelectionStore().hovered && useSelectionStore().items.length === 0,
  paint(painter) {
    const { hovered, items, bodies, single } = useSelectionStore()
    const { scene, inGesture } = useSceneStore()
    const moving = inGesture ? new Set(bodies.map(({ index }) => index)) : []
    for (const index of moving) if (scene.obstacles[index]) paintBody(painter, scene, scene.obstacles[index])
    if (hovered) paintHighlight(painter, hovered, false)
    for (const item of items) paintHighlight(painter, item, true)
    if (bodyOf(scene, single)) paintPivot(painter, items)
  },
}

function paintHighlight(painter: Painter, item: Item, selected: boolean): void {
  const { scene } = useSceneStore()
  // The pointer may rest on an item that has just been deleted.
  if (!hasItem(scene, item)) return

  const body = bodyOf(scene, item)
  const section = body?.parts && sectionOf(body, isRevolved(scene), painter.view.scale)
  if (section)
    traceLines(
      painter,
      section.lines.map(({ points }) => points),
    )
  else if (body) tracePolygon(painter, polygonOf(body, painter.view.scale))
  else traceCircle(painter, toScreen(painter.view, pivotOf(scene, [item])), 12)
  if (!selected) return stroke(painter, 'accent', 2)
  if (useSelectionStore().items.length > MOST_WITH_HALO) return stroke(painter, 'accent', 1.5)
  // A tint would change the colours of a field, and a halo would hide the band along an edge.
  if (body && (section || body.cut || body.edges || isSkin(body.surface))) return stroke(painter, 'accent', 2)
  if (!body || !isFilling(body.surface)) fill(painter, 'accent-wash')
  strokeWithHalo(painter, 'accent', 2)
}

function paintPivot(painter: Painter, items: readonly Item[]): void {
  painter.context.beginPath()
  traceSpokes(painter, toScreen(painter.view, pivotOf(useSceneStore().scene, items)), 4, [0, 5])
  stroke(painter, 'accent', 1.25)
}
