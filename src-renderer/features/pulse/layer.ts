import { cornersOf } from '@shared/geometry/bounds'
import { loadPixels, paintField } from '@renderer/canvas/field-painting'
import type { Layer } from '@renderer/canvas/layers/layer'
import { stroke, tracePolygon } from '@renderer/canvas/painting'
import type { MediumMap } from '@shared/analyses/pulse/medium'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { mapPicture } from './map-picture'
import { usePlaybackStore } from './playback-store'
import { usePulseStore } from './pulse-store'

const image = new OffscreenCanvas(1, 1)
const mapImage = new OffscreenCanvas(1, 1)
let loadedMap: MediumMap | undefined

/** The map of the pulse on show, unless its frames already show it. */
function bareMap(): MediumMap | undefined {
  const { medium, job } = usePulseStore()
  const isFilmed = usePlaybackStore().shown !== null && job?.request.pulse.medium?.map === medium?.map
  return useAnalysisStore().tab === 'pulse' && !isFilmed ? medium?.map : undefined
}

export const mapLayer: Layer = {
  id: 'pulse-map',
  isEmpty: () => !bareMap(),
  paint(painter) {
    const map = bareMap()
    const picture = map && mapPicture(map)
    if (!picture) return
    const { window, depths } = picture
    if (map !== loadedMap) {
      const pixels = new Uint8ClampedArray(4 * depths.length).fill(128)
      depths.forEach((depth, i) => (pixels[4 * i + 3] = depth))
      loadPixels(mapImage, window, pixels)
      loadedMap = map
    }
    painter.context.imageSmoothingEnabled = false
    paintField(painter, mapImage, window, useSceneStore().scene)
    tracePolygon(painter, cornersOf(window))
    stroke(painter, 'border-strong', 1)
  },
}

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
