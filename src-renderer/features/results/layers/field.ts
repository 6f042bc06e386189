import type { FieldPicture } from '@shared/figures/field/colouring'
import { loadPixels, paintField } from '@renderer/canvas/field-painting'
import type { Layer } from '@renderer/canvas/layers/layer'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useFieldStore } from '@renderer/features/results/field-store'
import { useWaveStore } from '@renderer/features/results/wave-store'

const image = new OffscreenCanvas(1, 1)
/** The still picture that `image` holds, so that a pan does not upload it again. */
let held: FieldPicture | null = null

function load(picture: FieldPicture, painter?: FieldPicture['pixels']): void {
  if (!painter && held === picture) return
  loadPixels(image, picture.window, painter ?? picture.pixels)
  held = painter ? null : picture
}

export const fieldLayer: Layer = {
  id: 'field',
  isStale: () => useFieldStore().stale,
  isEmpty: () => useAnalysisStore().hasCanvas || !useFieldStore().picture,
  paint(painter) {
    const field = useFieldStore()
    const { picture, sampled } = field
    if (!picture || !sampled) return
    const { time } = useWaveStore()
    load(picture, time === 0 ? undefined : field.paintWave?.(time))
    paintField(painter, image, picture.window, sampled.scene)
  },
}
