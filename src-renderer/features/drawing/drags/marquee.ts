import { boundsOf, cornersOf } from '@shared/geometry/bounds'
import { itemKey } from '@renderer/scene/items'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { itemsWithin } from '@renderer/features/drawing/hit-test'
import { fill, stroke, tracePolygon } from '@renderer/canvas/painting'
import type { Pointer } from '@renderer/features/drawing/tools/tool'
import type { Drag } from './drag'

/** Selects what a box encloses; with Shift, besides what is selected already. */
export function marqueeDrag(start: Pointer): Drag {
  const selection = useSelectionStore()
  const kept = start.shift ? selection.items : []
  const keptKeys = new Set(kept.map(itemKey))

  return {
    label: 'select',
    move({ point }) {
      const enclosed = itemsWithin(useSceneStore().scene, boundsOf([start.point, point]))
      selection.select([...kept, ...enclosed.filter((item) => !keptKeys.has(itemKey(item)))])
      return null
    },
    click: () => selection.select(kept),
    paint(painter, { point }) {
      tracePolygon(painter, cornersOf(boundsOf([start.point, point])))
      fill(painter, 'accent-wash')
      stroke(painter, 'accent', 1)
    },
  }
}
