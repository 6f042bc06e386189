import { scale, subtract } from '@shared/geometry/vec'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { useImportStore } from './import-store'
import { fill, paintHandle, stroke, tracePolygon, traceSpokes } from '@renderer/canvas/painting'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from '@renderer/canvas/layers/layer'

/** The import preview, in the file's coordinates: the scene's origin and obstacles are shifted to suit. */
export const importLayer: Layer = {
  id: 'import',
  paint(painter) {
    const { kept, highlighted, outlines, shift, parts, picked, surface, taken } = useImportStore()
    for (const obstacle of kept) {
      tracePolygon(
        painter,
        polygonOf(obstacle, painter.view.scale).map((point) => subtract(point, shift)),
      )
      fill(painter, 'canvas-rule')
      stroke(painter, 'canvas-axis', 1)
    }
    const cuts = new Map(parts.flat().map(({ number, cut }) => [number, cut]))
    outlines.forEach(({ polygon, number }) => {
      tracePolygon(painter, polygon)
      if (!picked.has(number) && !cuts.has(number)) return stroke(painter, 'text-faint', 1, [3, 4])
      fill(painter, cuts.get(number) ? 'canvas' : `surface-${surface.type}`)
      stroke(painter, 'outline', 1.25)
    })
    for (const { polygon } of outlines.filter(({ number }) => number === highlighted)) {
      tracePolygon(painter, polygon)
      stroke(painter, 'accent', 2)
    }
    for (const { corners } of taken) for (const corner of corners) paintHandle(painter, corner, 3)
    painter.context.beginPath()
    traceSpokes(painter, toScreen(painter.view, scale(shift, -1)), 4, [0, 8])
    stroke(painter, 'text', 1)
  },
}
