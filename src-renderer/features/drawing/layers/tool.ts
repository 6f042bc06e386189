import { add, vec } from '@shared/geometry/vec'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import { paintLabel, stroke, strokeWithHalo, traceCircle, tracePolygon, type Painter } from '@renderer/canvas/painting'
import type { Snap } from '@renderer/features/drawing/snap'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from '@renderer/canvas/layers/layer'

/** The work in progress of the tool in hand, and what it has snapped to. */
export const toolLayer: Layer = {
  id: 'tool',
  paint(painter) {
    const { mark } = useSnappingStore()
    if (mark) paintSnap(painter, mark)
    useToolStore().session.paint?.(painter)
  },
}

function paintSnap(painter: Painter, { point, on, guides }: Snap): void {
  for (const guide of guides) {
    tracePolygon(painter, [guide, point], false)
    stroke(painter, 'canvas-halo', 2)
    stroke(painter, 'good', 1, [4, 4])
  }
  if (!on) return
  const pixel = toScreen(painter.view, point)
  traceCircle(painter, pixel, 7)
  strokeWithHalo(painter, 'good', 1.5)
  paintLabel(painter, on, add(pixel, vec(12, -12)))
}
