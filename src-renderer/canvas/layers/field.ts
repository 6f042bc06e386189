import { vec } from '../../../src-shared/geometry/vec'
import type { FieldPicture } from '../../field/colouring'
import { polygonOf } from '../../scene/polygons'
import { useFieldStore } from '../../stores/field'
import { useWaveStore } from '../../stores/wave'
import { tracePolygon } from '../painting'
import { toScreen } from '../viewport'
import type { Layer } from './layer'

const image = new OffscreenCanvas(1, 1)
/** The still picture that `image` holds, so that a pan does not upload it again. */
let held: FieldPicture | null = null

function load(picture: FieldPicture, frame?: FieldPicture['pixels']): void {
  if (!frame && held === picture) return
  const { columns, rows } = picture.window
  if (image.width !== columns || image.height !== rows) Object.assign(image, { width: columns, height: rows })
  image.getContext('2d')?.putImageData(new ImageData(frame ?? picture.pixels, columns, rows), 0, 0)
  held = frame ? null : picture
}

export const fieldLayer: Layer = {
  id: 'field',
  isStale: () => useFieldStore().stale,
  paint(frame) {
    const field = useFieldStore()
    const { picture, sampled } = field
    if (!picture || !sampled) return
    const { time } = useWaveStore()
    load(picture, time === 0 ? undefined : field.paintWave?.(time))
    const { context, view } = frame
    const from = toScreen(view, vec(picture.window.left, picture.window.top))
    const to = toScreen(view, vec(picture.window.right, picture.window.bottom))
    context.drawImage(image, from.x, from.y, to.x - from.x, to.y - from.y)

    context.globalCompositeOperation = 'destination-out'
    for (const obstacle of sampled.scene.obstacles) {
      if (obstacle.surface.type === 'penetrable') continue
      tracePolygon(frame, polygonOf(obstacle, view.scale))
      context.fill()
    }
  },
}
