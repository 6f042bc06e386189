import { loadPixels, paintField } from '@renderer/canvas/field-painting'
import type { Layer } from '@renderer/canvas/layers/layer'
import { stroke, tracePolygon } from '@renderer/canvas/painting'
import { cornersOf } from '@renderer/scene/extents'
import { usePlaybackStore } from './playback-store'
import { usePulseStore } from './pulse-store'

const image = new OffscreenCanvas(1, 1)

export const pulseLayer: Layer = {
  id: 'pulse',
  isStale: () => usePlaybackStore().shown !== null && usePulseStore().wavesStale,
  isEmpty: () => !usePlaybackStore().shown,
  paint(painter) {
    const playback = usePlaybackStore()
    const { job, filming } = usePulseStore()
    const { shown, part } = playback
    if (!shown || !job) return
    const { window } = shown.film
    const position = filming?.isSmooth ? playback.position : playback.frame
    loadPixels(image, window, shown.paint(position, part, playback.shades, playback.limitOf(part)))
    painter.context.imageSmoothingQuality = 'high'
    paintField(painter, image, window, job.scene)
    // Outside the frames the canvas has the colour of zero pressure, so their edge is marked.
    tracePolygon(painter, cornersOf(window))
    stroke(painter, 'border-strong', 1, [4, 4])
  },
}
