import { add, vec } from '@shared/geometry/vec'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import { paintLabel, stroke, strokeWithHalo, traceCircle, tracePolygon, type Frame } from '@renderer/canvas/painting'
import type { Snap } from '@renderer/features/drawing/snap'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from '@renderer/canvas/layers/layer'

/** The work in progress of the tool in hand, and what it has snapped to. */
export const toolLayer: Layer = {
  id: 'tool',
  paint(frame) {
    const { mark } = useSnappingStore()
    if (mark) paintSnap(frame, mark)
    useToolStore().session.paint?.(frame)
  },
}

function paintSnap(frame: Frame, { point, on, guides }: Snap): void {
  for (const guide of guides) {
    tracePolygon(frame, [guide, point], false)
    stroke(frame, 'canvas-halo', 2)
    stroke(frame, 'good', 1, [4, 4])
  }
  if (!on) return
  const pixel = toScreen(frame.view, point)
  traceCircle(frame, pixel, 7)
  strokeWithHalo(frame, 'good', 1.5)
  paintLabel(frame, on, add(pixel, vec(12, -12)))
}
