import { vec } from '../../../src-shared/geometry/vec'
import type { FieldPicture } from '../../field/colouring'
import { polygonOf } from '../../scene/polygons'
import { useFieldStore } from '../../stores/field'
import { tracePolygon } from '../painting'
import { toScreen } from '../viewport'
import type { Layer } from './layer'

const images = new WeakMap<FieldPicture, OffscreenCanvas>()

function imageOf(picture: FieldPicture): OffscreenCanvas {
  let image = images.get(picture)
  if (!image) {
    const { columns, rows } = picture.window
    image = new OffscreenCanvas(columns, rows)
    image.getContext('2d')?.putImageData(new ImageData(picture.pixels, columns, rows), 0, 0)
    images.set(picture, image)
  }
  return image
}

export const fieldLayer: Layer = {
  id: 'field',
  isStale: () => useFieldStore().stale,
  paint(frame) {
    const { picture, sampled } = useFieldStore()
    if (!picture || !sampled) return
    const { context, view } = frame
    const from = toScreen(view, vec(picture.window.left, picture.window.top))
    const to = toScreen(view, vec(picture.window.right, picture.window.bottom))
    context.drawImage(imageOf(picture), from.x, from.y, to.x - from.x, to.y - from.y)

    context.globalCompositeOperation = 'destination-out'
    for (const obstacle of sampled.scene.obstacles) {
      tracePolygon(frame, polygonOf(obstacle, view.scale))
      context.fill()
    }
  },
}
