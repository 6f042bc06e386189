import { scale, subtract } from '@shared/geometry/vec'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { useImportStore } from './import-store'
import { fill, paintHandle, stroke, tracePolygon, traceSpokes } from '@renderer/canvas/painting'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from '@renderer/canvas/layers/layer'

/** The import preview, in the file's coordinates: the scene's origin and obstacles are shifted to suit. */
export const importLayer: Layer = {
  id: 'import',
  paint(frame) {
    const { kept, highlighted, outlines, shift, picked, surface, taken } = useImportStore()
    for (const obstacle of kept) {
      tracePolygon(
        frame,
        polygonOf(obstacle, frame.view.scale).map((point) => subtract(point, shift)),
      )
      fill(frame, 'canvas-rule')
      stroke(frame, 'canvas-axis', 1)
    }
    outlines.forEach(({ polygon, number }) => {
      tracePolygon(frame, polygon)
      if (!picked.has(number)) return stroke(frame, 'text-faint', 1, [3, 4])
      fill(frame, `surface-${surface.type}`)
      stroke(frame, 'outline', 1.25)
    })
    for (const { polygon } of outlines.filter(({ number }) => number === highlighted)) {
      tracePolygon(frame, polygon)
      stroke(frame, 'accent', 2)
    }
    for (const { corners } of taken) for (const corner of corners) paintHandle(frame, corner, 3)
    frame.context.beginPath()
    traceSpokes(frame, toScreen(frame.view, scale(shift, -1)), 4, [0, 8])
    stroke(frame, 'text', 1)
  },
}
