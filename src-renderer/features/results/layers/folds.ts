import { fromPair } from '@shared/geometry/vec'
import { useGridPreviewStore } from '@renderer/features/results/grid-preview-store'
import { fill, stroke, tracePolygon } from '@renderer/canvas/painting'
import type { Layer } from '@renderer/canvas/layers/layer'

/** Over the obstacles, since a grid folds into its body. The rim keeps a cell in sight however small it is. */
export const foldsLayer: Layer = {
  id: 'folds',
  isEmpty: () => !useGridPreviewStore().previews,
  paint(painter) {
    for (const { foldedCells } of useGridPreviewStore().previews ?? []) {
      for (const corners of foldedCells) {
        tracePolygon(painter, corners.map(fromPair))
        painter.context.globalAlpha = 0.35
        fill(painter, 'danger')
        painter.context.globalAlpha = 1
        stroke(painter, 'danger', 1)
      }
    }
  },
}
