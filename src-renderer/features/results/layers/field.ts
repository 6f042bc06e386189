import type { FieldPicture } from '@shared/figures/field/colouring'
import { loadPixels, paintField } from '@renderer/canvas/field-painting'
import type { Layer } from '@renderer/canvas/layers/layer'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useFieldStore } from '@renderer/features/results/field-store'
import { useWaveStore } from '@renderer/features/results/wave-store'

const image = new OffscreenCanvas(1, 1)
/** The still picture that `image` holds, so that a pan does not upload it again. */
let held: FieldPicture | null = null

function load(picture: FieldPicture, frame?: FieldPicture['pixels']): void {
  if (!frame && held === picture) return
  loadPixels(image, picture.window, frame ?? picture.pixels)
  held = frame ? null : picture
}

export const fieldLayer: Layer = {
  id: 'field',
  isStale: () => useFieldStore().stale,
  isEmpty: () => useAnalysisStore().hasCanvas || !useFieldStore().picture,
  paint(frame) {
    const field = useFieldStore()
    const { picture, sampled } = field
    if (!picture || !sampled) return
    const { time } = useWaveStore()
    load(picture, time === 0 ? undefined : field.paintWave?.(time))
    paintField(frame, image, picture.window, sampled.scene)
  },
}
