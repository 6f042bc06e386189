import { fromPair } from '@shared/geometry/vec'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { useDrawingStore } from '@renderer/features/drawing/drawing-store'
import { paintSketch } from '@renderer/canvas/painting'
import { toScreen } from '@renderer/canvas/viewport'
import type { Layer } from '@renderer/canvas/layers/layer'
import { paintProbe, paintIssue } from '@renderer/canvas/layers/markers'

/** What the array or the fillet panel would make. */
export const previewLayer: Layer = {
  id: 'preview',
  isEmpty: () => !useDrawingStore().preview,
  paint(painter) {
    const { preview } = useDrawingStore()
    if (!preview) return
    for (const obstacle of preview.obstacles) paintSketch(painter, polygonOf(obstacle, painter.view.scale))
    for (const probe of preview.probes) paintProbe(painter, toScreen(painter.view, fromPair(probe)))
    for (const { place } of preview.issues) if (place) paintIssue(painter, toScreen(painter.view, fromPair(place)))
  },
}
